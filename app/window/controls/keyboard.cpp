#include "app/window/controls/keyboard.h"

#include <QHash>
#include <QKeyEvent>

#include <algorithm>

namespace stablab {
namespace {

/// For each key that a Mac's keyboard lacks, one that it has. Qt's Ctrl is its Command key, and Alt is Option.
const QHash<QString, QString>& macStandIns() {
    static const QHash<QString, QString> keys{{"PgDown", "Ctrl+Right"},
                                              {"PgUp", "Ctrl+Left"},
                                              {"Shift+PgDown", "Ctrl+Shift+Right"},
                                              {"Shift+PgUp", "Ctrl+Shift+Left"},
                                              {"Ctrl+PgDown", "Ctrl+Down"},
                                              {"Ctrl+PgUp", "Ctrl+Up"},
                                              {"Home", "Ctrl+Alt+Left"},
                                              {"End", "Ctrl+Alt+Right"},
                                              {"Del", "Ctrl+Backspace"},
                                              {"F1", "Ctrl+?"},
                                              {"F2", "Ctrl+I"},
                                              {"Shift+F2", "Ctrl+Shift+I"},
                                              {"F5", "Ctrl+Shift+Return"},
                                              {"Shift+F5", "Ctrl+Return"}};
    return keys;
}

void fitToMac(QStringList& keys) {
    for (QString& key : keys)
        if (key.startsWith("Alt+")) // Option alone types a character.
            key.prepend("Ctrl+");
    const auto isThere = [](const QString& key) { return !macStandIns().contains(key); };
    std::stable_partition(keys.begin(), keys.end(), isThere);
    if (!keys.isEmpty() && !isThere(keys.front()))
        keys.prepend(macStandIns().value(keys.front()));
}

} // namespace

QList<QKeySequence> shortcutsOn(System system, const QString& keys) {
    QStringList names = keys.split(' ', Qt::SkipEmptyParts);
    if (system == System::Mac)
        fitToMac(names);
    return {names.begin(), names.end()};
}

QString keyName(const QString& keys) {
    return shortcutsOn(thisSystem, keys).front().toString(QKeySequence::NativeText).replace("Pg", "Page ");
}

std::optional<Qt::Key> usKeyAt(System system, const QKeyEvent& event) {
    // By Windows' scan codes, to which X11 and Wayland add 8, and by macOS's virtual key codes.
    constexpr std::string_view byScanCode = "                QWERTYUIOP    ASDFGHJKL     ZXCVBNM,./";
    constexpr std::string_view byMacCode = "ASDFHGZXCV BQWERYT             OU IP LJ K  ,/NM.";
    const std::string_view keys = system == System::Mac ? byMacCode : byScanCode;
    const quint32 code =
        system == System::Mac ? event.nativeVirtualKey() : event.nativeScanCode() - (system == System::Linux ? 8 : 0);
    if (code >= keys.size() || keys[code] == ' ')
        return std::nullopt;
    return static_cast<Qt::Key>(keys[code]);
}

} // namespace stablab
