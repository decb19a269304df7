#pragma once

#include "app/model/solving/session.h"
#include "app/teaching/chapters.h"
#include "app/window/controls/scene_view.h"

namespace stablab {

/// The lesson's chapters, each with its figure once that is reached. A click goes to a chapter, and the arrow keys go
/// through the steps.
class ChapterView : public SceneView {
public:
    explicit ChapterView(Session& session);

    /// Folded, the chapters are one row of dots beside the name of the one on show.
    void setFolded(bool folded);
    /// Sets the height of a row.
    void setPitch(int pitch);
    bool folded() const { return folded_; }
    int unfoldedHeight() const { return 6 * pitch_; }
    /// Where a click goes to that chapter.
    QRectF rectOf(int chapter) const;

protected:
    void build(Scene& scene, const Theme& theme) const override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void refresh();
    void addRow(Scene& scene, int index, const Theme& theme) const;

    Session& session_;
    std::vector<Chapter> chapters_;
    /// The chapter on show, or −1 in Try It.
    int current_ = 0;
    int step_ = 0;
    /// Such as "2 of 5", within the current chapter.
    QString progress_;
    bool folded_ = false;
    int pitch_ = 27;
};

} // namespace stablab
