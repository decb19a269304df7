#include "app/files/wildcards.h"

#include <QDir>
#include <QRegularExpression>

namespace stablab {
namespace {

/// `folder` is empty or ends in a slash.
QStringList pathsMatching(const QString& folder, const QString& pattern) {
    const qsizetype wild = pattern.indexOf(QRegularExpression("[*?]"));
    if (wild < 0)
        return QFileInfo::exists(folder + pattern) ? QStringList{folder + pattern} : QStringList();
    const qsizetype start = pattern.lastIndexOf('/', wild) + 1;
    const QString parent = folder + pattern.left(start);
    const QString name = pattern.mid(start).section('/', 0, 0);
    const QString rest = pattern.mid(start + name.size());
    const QString filter = QString(name).replace('[', "[[]"); // Brackets are part of a name.
    QStringList paths;
    for (const QString& entry :
         QDir(parent).entryList({filter}, QDir::AllEntries | QDir::NoDotAndDotDot, QDir::Name | QDir::IgnoreCase))
        paths << (rest.isEmpty() ? QStringList{parent + entry} : pathsMatching(parent + entry + '/', rest.mid(1)));
    return paths;
}

} // namespace

QStringList expandWildcards(const QStringList& words) {
    QStringList expanded;
    for (const QString& word : words) {
        const QStringList paths =
            QFileInfo::exists(word) ? QStringList() : pathsMatching({}, QDir::fromNativeSeparators(word));
        if (paths.isEmpty())
            expanded << word;
        for (const QString& path : paths)
            expanded << QDir::toNativeSeparators(path);
    }
    return expanded;
}

} // namespace stablab
