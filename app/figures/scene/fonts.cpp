#include "app/figures/scene/fonts.h"

#include <QCoreApplication>
#include <QDir>
#include <QFontDatabase>

namespace stablab {

void loadShippedFonts() {
    // On Windows and in a build; in a Mac's bundle; in the Linux folder, from bin/ and from libexec/stablab/.
    for (const char* place : {"/fonts", "/../Resources/fonts", "/../share/stablab/fonts", "/../../share/stablab/fonts"})
        for (const QFileInfo& file :
             QDir(QCoreApplication::applicationDirPath() + place).entryInfoList({"*.ttf", "*.otf"}))
            QFontDatabase::addApplicationFont(file.absoluteFilePath());
}

} // namespace stablab
