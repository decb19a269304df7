#pragma once

#include "app/window/commands/workspace.h"
#include "app/window/panels/programme_model.h"

#include <QWidget>

class QLabel;
class QTabBar;
class QTableView;

namespace stablab {

/// The drawing's LP or its dual as a table. Pointing at a row marks its shape and its lines on the canvas, and pointing
/// at those lights the row.
class ProgrammePanel : public QWidget {
public:
    explicit ProgrammePanel(Workspace& workspace);

protected:
    void showEvent(QShowEvent* event) override;

    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    ProgrammeModel& model() const;
    void refresh();
    /// Gives each row in view the height of its wrapped text. Measuring every row of a large LP would be slow.
    void fitRowsInView();
    void pointAtRow(int row);
    void copyAsLatex();

    Workspace& w_;
    std::array<ProgrammeModel*, 2> models_;
    QTabBar* sides_;
    QLabel* objective_;
    QTableView* table_;
    QLabel* note_;
};

} // namespace stablab
