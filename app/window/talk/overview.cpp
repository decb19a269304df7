#include "app/window/talk/overview.h"

#include "app/files/slide_runs.h"
#include "app/window/controls/controls.h"
#include "app/window/lecture/thumbnails.h"

#include <QKeyEvent>

namespace stablab {
namespace {

class Overview : public QListWidget {
public:
    Overview(QWidget& window, std::function<void(int)> pick) : QListWidget(&window), pick_(std::move(pick)) {
        labelled(this, "Overview", {});
        setAttribute(Qt::WA_DeleteOnClose);
        setAttribute(Qt::WA_InputMethodEnabled, false);
        setGeometry(window.rect());
        connect(this, &QListWidget::itemClicked, this, &Overview::choose);
    }

protected:
    bool event(QEvent* event) override {
        if (event->type() != QEvent::ShortcutOverride)
            return QListWidget::event(event);
        event->accept();
        return true;
    }

    void keyPressEvent(QKeyEvent* event) override {
        const int key = event->key();
        if (key == Qt::Key_PageDown || key == Qt::Key_PageUp) // A clicker has no arrow keys.
            setCurrentRow(std::clamp(currentRow() + (key == Qt::Key_PageUp ? -1 : 1), 0, count() - 1));
        else if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space || key == Qt::Key_F5)
            choose();
        else if (key >= Qt::Key_Home && key <= Qt::Key_Down)
            QListWidget::keyPressEvent(event);
        else if (!event->isAutoRepeat() && !event->text().isEmpty())
            close();
    }

private:
    void choose() {
        close();
        pick_(currentRow());
    }

    std::function<void(int)> pick_;
};

} // namespace

void showOverview(QWidget& window, const Lecture& lecture, int current, std::function<void(int)> pick) {
    const std::vector<SlideRun> runs = runsOf(lecture);
    auto* list = new Overview(window, [runs, pick = std::move(pick)](int row) { pick(runs[row].first); });
    // Use the largest thumbnails that let all slides fit, unless they would be too small to tell apart.
    constexpr int mostColumns = 8;
    for (int columns = 2; columns <= mostColumns; ++columns) {
        const int width = std::max(64, (window.width() - 30) / columns - 16);
        makeThumbnailGrid(*list, {width, width * 5 / 8});
        if ((std::ssize(runs) + columns - 1) / columns * list->gridSize().height() < window.height())
            break;
    }
    for (const SlideRun& run : runs)
        showSlideIn(*new QListWidgetItem(list), faceOf(lecture, run), run.number);
    list->setCurrentRow(runHolding(runs, current));
    list->show();
    window.activateWindow();
    list->setFocus();
}

} // namespace stablab
