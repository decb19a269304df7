#include "app/files/paths.h"

#include "app/files/disk.h"
#include "app/files/file_error.h"

#include <filesystem>

namespace stablab {
namespace {

namespace fs = std::filesystem;

constexpr char16_t escapeBase = 0xdc00;

bool isEscapeAt(const QString& path, qsizetype index) {
    return path[index].unicode() >= escapeBase + 0x80 && path[index].unicode() <= escapeBase + 0xff &&
           (index == 0 || !path[index - 1].isHighSurrogate());
}

#ifdef Q_OS_WIN
fs::path toSystem(const QString& path) {
    return path.toStdWString();
}
QString fromSystem(const fs::path& path) {
    return QString::fromStdWString(path.native());
}
#else
fs::path toSystem(const QString& path) {
    return bytesOfPath(path).toStdString();
}
QString fromSystem(const fs::path& path) {
    return pathFromBytes(QByteArray::fromStdString(path.native()));
}
#endif

} // namespace

QString pathFromBytes(const QByteArray& bytes) {
    QStringList names;
    for (const QByteArray& part : bytes.split('/')) {
        QString name = QString::fromUtf8(part);
        if (name.toUtf8() != part) {
            name = QString::fromLatin1(part);
            for (QChar& letter : name)
                letter = letter.unicode() < 0x80 ? letter : QChar(escapeBase + letter.unicode());
        }
        names << name;
    }
    return names.join('/');
}

QByteArray bytesOfPath(const QString& path) {
    QByteArray bytes;
    qsizetype start = 0;
    for (qsizetype index = 0; index < path.size(); ++index)
        if (isEscapeAt(path, index)) {
            bytes += path.mid(start, index - start).toUtf8() + static_cast<char>(path[index].cell());
            start = index + 1;
        }
    return bytes + path.mid(start).toUtf8();
}

QString readablePath(QString path) {
    for (qsizetype index = 0; index < path.size(); ++index)
        if (isEscapeAt(path, index))
            path[index] = path[index].cell() < 0xa0 ? QChar(QChar::ReplacementCharacter) : QChar(path[index].cell());
    return path;
}

bool isFolder(const QString& path) {
    std::error_code ignored;
    return fs::is_directory(toSystem(path), ignored);
}

QStringList filesBelow(const QString& folder) {
    QStringList files;
    std::error_code error;
    for (fs::directory_iterator entry(toSystem(folder), error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        std::error_code ignored;
        if (fromSystem(entry->path().filename()).startsWith('.'))
            continue;
        if (entry->is_regular_file(ignored))
            files << fromSystem(entry->path());
        else if (entry->is_directory(ignored) && !entry->is_symlink(ignored))
            files << filesBelow(fromSystem(entry->path()));
    }
    if (error)
        throw FileError(displayName(folder) + ": cannot be listed: " + QString::fromLocal8Bit(error.message().c_str()));
    files.sort();
    return files;
}

bool isSameFile(const QString& one, const QString& another) {
    std::error_code ignored;
    return fs::equivalent(toSystem(one), toSystem(another), ignored);
}

} // namespace stablab
