#include "app/figures/scene/fonts.h"

#include <QCoreApplication>
#include <QDir>
#include <QFontDatabase>

namespace stablab {

void loadShippedFonts() {
    // The font folders: on Windows and in a build tree; in a macOS bundle; on Linux, from bin/ and libexec/stablab/.
    for (const char* place : {"/fonts", "/../Resources/fonts", "/../share/stablab/fonts", "/../../share/stablab/fonts"})
        for (const QFileInfo& file :
             QDir(QCoreApplication::applicationDirPath() + place).entryInfoList({"*.ttf", "*.otf"}))
            QFontDatabase::addApplicationFont(file.absoluteFilePath());
}

} // namespace stablab
