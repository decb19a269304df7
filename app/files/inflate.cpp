#include "app/files/inflate.h"

#include "app/files/file_error.h"

#include <zlib.h>

namespace stablab {

QByteArray inflated(QByteArray packed, const QString& what) {
    z_stream stream{};
    stream.next_in = reinterpret_cast<Bytef*>(packed.data());
    stream.avail_in = static_cast<uInt>(packed.size());
    QByteArray bytes;
    QByteArray chunk(1 << 16, 0);
    int status = inflateInit(&stream);
    while (status == Z_OK && bytes.size() <= maxFileBytes) {
        stream.next_out = reinterpret_cast<Bytef*>(chunk.data());
        stream.avail_out = static_cast<uInt>(chunk.size());
        status = inflate(&stream, Z_NO_FLUSH);
        bytes.append(chunk.constData(), chunk.size() - stream.avail_out);
    }
    inflateEnd(&stream);
    if (bytes.size() > maxFileBytes)
        throw FileError(QString("%1 is %2").arg(what, tooManyBytes));
    if (status != Z_STREAM_END)
        throw FileError(QString("is cut off or damaged: %1 cannot be unpacked").arg(what));
    return bytes;
}

} // namespace stablab
