#include "app/files/families.h"
#include "app/window/controls/controls.h"
#include "app/window/dialogs/gallery.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QSpinBox>

namespace stablab {

std::optional<Drawing> askGeneratedDrawing(QWidget* parent) {
    QDialog dialog(parent);
    dialog.setWindowTitle("Generate");
    auto* families = labelled(new QComboBox, "Family", "Random shapes of one kind, or a family with a large gap");
    for (const Family& family : allFamilies())
        families->addItem(family.title);
    auto* form = new QFormLayout;
    form->addRow("&Family", families);
    std::vector<QSpinBox*> boxes;
    QSpinBox* seed = nullptr;
    const auto addBox = [&](const QString& title, int least, int most, int value) {
        auto* box = labelled(new QSpinBox, title, QString("From %1 to %2").arg(least).arg(most));
        box->setRange(least, most);
        box->setValue(value);
        form->addRow(title, box);
        return box;
    };
    const auto showParameters = [&](int index) {
        while (form->rowCount() > 1)
            form->removeRow(1);
        boxes.clear();
        const Family& family = allFamilies()[index];
        for (const Family::Parameter& parameter : family.parameters)
            boxes.push_back(addBox(parameter.title, parameter.least, parameter.most, parameter.standard));
        seed = family.randomKind ? addBox("Seed", 0, 999'999'999, 1) : nullptr;
        QWidget* previous = families;
        for (int row = 1; row < form->rowCount(); ++row)
            QWidget::setTabOrder(std::exchange(previous, form->itemAt(row, QFormLayout::FieldRole)->widget()),
                                 form->itemAt(row, QFormLayout::FieldRole)->widget());
    };

    std::optional<Drawing> drawing;
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(families, &QComboBox::currentIndexChanged, &dialog, showParameters);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, [&] {
        std::vector<int> values(boxes.size());
        std::transform(boxes.begin(), boxes.end(), values.begin(), [](const QSpinBox* box) { return box->value(); });
        if (reportingFailure(&dialog, "Nothing was generated.", [&] {
                drawing = allFamilies()[families->currentIndex()].generate(values, seed != nullptr ? seed->value() : 0);
            }))
            dialog.accept();
    });
    auto* layout = new QVBoxLayout(&dialog);
    layout->addLayout(form);
    layout->addWidget(buttons);
    showParameters(0);
    dialog.exec();
    return drawing;
}

} // namespace stablab
