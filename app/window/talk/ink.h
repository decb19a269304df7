#pragma once

#include <QPolygonF>
#include <QWidget>

namespace stablab {

/// A transparent overlay on its parent, for the presenter's pen and highlighter. It can also black out the screen.
class Ink : public QWidget {
public:
    enum class Nib { None, Pen, Highlighter };

    explicit Ink(QWidget* parent);

    Nib nib() const { return nib_; }
    /// With `Nib::None`, mouse events pass through to the widgets underneath.
    void setNib(Nib nib);
    std::size_t strokeCount() const { return strokes_.size(); }
    void clear();
    bool blank() const { return blank_; }
    /// Blacks out the screen, or shows it again. `words` are centred on the black screen.
    void setBlank(bool blank, const QString& words = {});
    bool hasWords() const { return !words_.isEmpty(); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void refresh();

    /// The points are fractions of the width and the height, so that strokes survive a change of screen.
    std::vector<std::pair<Nib, QPolygonF>> strokes_;
    Nib nib_ = Nib::None;
    bool blank_ = false;
    QString words_;
};

} // namespace stablab
