#include "app/model/saving/view_memory.h"

#include "app/files/stab.h"
#include "app/model/saving/source_file.h"

#include <QSettings>

namespace stablab {
namespace {

// One list, the latest first. An entry is a key and then the view, as a .stab file with no shapes.
const char* const viewsSetting = "views";
constexpr qsizetype mostViews = 200;

} // namespace

ViewMemory::ViewMemory(const QByteArray& identity, ViewState saved)
    : key_(QString::fromLatin1(digestOf(identity))), saved_(std::move(saved)) {}

std::optional<ViewState> ViewMemory::recall() const {
    for (const QString& entry : QSettings().value(viewsSetting).toStringList()) {
        if (key_.isEmpty() || !entry.startsWith(key_))
            continue;
        try {
            return readStab(entry.mid(key_.size()).toUtf8()).view;
        } catch (const FileError&) { // A damaged setting leaves the saved view.
        }
    }
    return std::nullopt;
}

void ViewMemory::keep(const ViewState& view) const {
    if (key_.isEmpty())
        return;
    QSettings settings;
    const QStringList before = settings.value(viewsSetting).toStringList();
    QStringList entries = before;
    entries.removeIf([&](const QString& entry) { return entry.startsWith(key_); });
    if (const QByteArray text = writeStab({}, view); text != writeStab({}, saved_))
        entries.prepend(key_ + QString::fromUtf8(text));
    if (entries != before)
        settings.setValue(viewsSetting, entries.mid(0, mostViews));
}

} // namespace stablab
