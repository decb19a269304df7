#include "app/files/examples.h"

#include <QDir>

#include <algorithm>

namespace stablab {

const std::vector<Example>& allExamples() {
    static const std::vector<Example> examples = [] {
        std::vector<Example> list;
        for (const QFileInfo& file : QDir(":/examples").entryInfoList({"*.stab"}, QDir::Files, QDir::Name))
            list.push_back({file.baseName().section('-', 1), loadDrawing(file.filePath())});
        return list;
    }();
    return examples;
}

const Example& exampleNamed(const QString& name) {
    const auto found = std::find_if(allExamples().begin(), allExamples().end(),
                                    [&](const Example& example) { return example.name == name; });
    return allExamples().at(found - allExamples().begin());
}

} // namespace stablab
