#include "app/cli/output.h"

#include "app/cli/console.h"
#include "app/files/disk.h"
#include "app/files/stab.h"

namespace stablab {

OptionSpec outputOption() {
    return {{"o", "output"}, "OUT", "the file to write, or - to print a .stab file"};
}

const ExportFormat& formatOfOutput(const QString& path) {
    const ExportFormat* format = exportFormatOf(path == "-" ? "-.stab" : path);
    if (format == nullptr)
        throw UsageError(displayName(path) + ": the extension must be one of " + exportExtensions());
    return *format;
}

void requireDataFormat(const QString& path) {
    if (formatOfOutput(path).writeData == nullptr)
        throw UsageError(displayName(path) +
                         ": write a .stab or .csv file, and make a picture of that with \"export\"");
}

void writeDrawing(const QString& path, const Drawing& drawing, const ViewState& view) {
    if (path == "-")
        print(writeStab(drawing, view).trimmed());
    else if (const QString notice = formatOfOutput(path).writeData(path, drawing, view); !notice.isEmpty())
        warn(displayName(path) + ": " + notice);
}

} // namespace stablab
