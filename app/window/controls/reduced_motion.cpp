#include "app/window/controls/reduced_motion.h"

#include <QDir>
#include <QProcess>
#include <QSettings>
#include <QStandardPaths>

#ifdef Q_OS_WIN
#include <windows.h>
#endif

namespace stablab {

bool systemAsksForReducedMotion() {
#if defined(Q_OS_WIN)
    BOOL animates = TRUE;
    SystemParametersInfoW(SPI_GETCLIENTAREAANIMATION, 0, &animates, 0);
    return animates == FALSE;
#elif defined(Q_OS_MACOS)
    return QSettings(QDir::home().filePath("Library/Preferences/com.apple.universalaccess.plist"),
                     QSettings::NativeFormat)
        .value("reduceMotion")
        .toBool();
#else
    const QString desktop = qEnvironmentVariable("XDG_CURRENT_DESKTOP");
    const auto setting = [](const char* file, const char* key) {
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation));
        return QSettings(folder.filePath(file), QSettings::IniFormat).value(key, 1);
    };
    if (desktop.contains("KDE"))
        return setting("kdeglobals", "KDE/AnimationDurationFactor").toDouble() == 0;
    if (!desktop.contains("GNOME"))
        return !setting("gtk-3.0/settings.ini", "Settings/gtk-enable-animations").toBool();
    static const bool reduced = [] {
        QProcess gnome;
        gnome.start("gsettings", {"get", "org.gnome.desktop.interface", "enable-animations"});
        return gnome.waitForFinished(500) && gnome.readAll().startsWith("false");
    }();
    return reduced;
#endif
}

} // namespace stablab
