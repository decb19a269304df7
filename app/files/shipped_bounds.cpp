#include "app/files/shipped_bounds.h"

#include "app/files/disk.h"

namespace stablab {

const KnownBounds& shippedBounds() {
    static const KnownBounds known = [] {
        const QByteArray bytes = qUncompress(readBytes(":/bounds.certificate"));
        return boundsWith(checkCertificate({bytes.constData(), static_cast<std::size_t>(bytes.size())}));
    }();
    return known;
}

QByteArray certificateFileOf(const UpperBounds& found) {
    return qCompress(QByteArray::fromStdString(certificateOf(found)), 9);
}

} // namespace stablab
