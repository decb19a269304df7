#include "app/model/saving/source_file.h"

#include "app/files/disk.h"
#include "app/files/file_error.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace stablab {

bool FileOrigin::changedOnDisk() const {
    try {
        return QFileInfo(path).isFile() && digestOf(readBytes(path)) != digest;
    } catch (const FileError&) {
        return true;
    }
}

QByteArray digestOf(const QByteArray& bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha1).toHex();
}

} // namespace stablab
