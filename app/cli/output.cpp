#include "app/cli/output.h"

#include "app/cli/console.h"
#include "app/files/disk.h"
#include "app/files/stab.h"

namespace stablab {

OptionSpec outputOption() {
    return {{"o", "output"}, "OUT", "the file to write, or - to print a .stab file"};
}

void requireDataFormat(const QString& path) {
    if (path == "-" || dataFormatOf(path) != nullptr)
        return;
    QStringList extensions;
    for (const DataFormat& format : dataFormats())
        extensions << '.' + QString(format.extension);
    throw UsageError(QString("%1: the extension must be one of %2; make a picture of that file with \"export\"")
                         .arg(displayName(path), extensions.join(", ")));
}

void writeDrawing(const QString& path, const Drawing& drawing, const ViewState& view) {
    if (path == "-")
        print(writeStab(drawing, view).trimmed());
    else if (const QString notice = dataFormatOf(path)->write(path, drawing, view); !notice.isEmpty())
        warn(displayName(path) + ": " + notice);
}

} // namespace stablab
