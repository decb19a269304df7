#include "app/window/talk/key_list.h"

#include "app/figures/scene/typeset.h"
#include "app/window/controls/command_table.h"

#include <QAction>

namespace stablab {

KeyList::KeyList(QWidget& talk) : SceneView({}, &talk) {
    setObjectName("Keys");
    setAccessibleName("The keys of a talk");
    hide();
}

void KeyList::open() {
    QStringList words;
    for (const Row& row : rows())
        words << row.keys + ": " + row.meaning;
    setAccessibleDescription(words.join('\n'));
    setGeometry(parentWidget()->rect());
    show();
    raise();
}

/// The presenter's own commands come first.
std::vector<KeyList::Row> KeyList::rows() const {
    QList<QAction*> commands = parentWidget()->actions();
    std::stable_partition(commands.begin(), commands.end(), [](const QAction* action) {
        return std::ranges::count(talkCommands(), action->text(), &Command::text) > 0;
    });
    std::vector<Row> all{{"0 … 9", "Type a slide's number"}};
    for (const QAction* action : commands) {
        QStringList keys;
        for (const QKeySequence& key : action->shortcuts())
            keys << key.toString(QKeySequence::NativeText);
        if (!keys.isEmpty() && !action->text().isEmpty())
            all.push_back({keys.join("  "), action->text().remove(u'&').remove(u'…')});
    }
    return all;
}

void KeyList::build(Scene& scene, const Theme& /*theme*/) const {
    constexpr int columns = 3;
    scene.background = Qt::black;
    const std::vector<Row> all = rows();
    const int perColumn = (static_cast<int>(all.size()) + columns - 1) / columns;
    const QRectF area = scene.frame - 0.03 * QMarginsF(width(), height(), width(), height());
    const double pitch = area.height() / perColumn;
    const double room = area.width() / columns;
    for (int index = 0; const Row& row : all) {
        const int column = index / perColumn;
        const QPointF start = area.topLeft() + QPointF(column * room, (index++ % perColumn + 0.5) * pitch);
        TextStyle keys{0.68 * pitch, Qt::white, Align::Right, true, TextForm::Verbatim};
        const double needed = textWidth(row.keys, keys) + textWidth(row.meaning, {keys.size}) + keys.size;
        keys.size *= std::min(1.0, 0.92 * room / needed);
        scene.text(start, row.meaning, {keys.size, Qt::lightGray});
        scene.text(start + QPointF(0.92 * room, 0), row.keys, keys);
    }
}

} // namespace stablab
