#pragma once

#include <QPolygonF>
#include <QWidget>

namespace stablab {

/// A sheet of glass over its parent, for a presenter's pen and highlighter. It can also black the screen out.
class Ink : public QWidget {
public:
    enum class Nib { None, Pen, Highlighter };

    explicit Ink(QWidget* parent);

    Nib nib() const { return nib_; }
    /// With none, the pointer reaches what is underneath.
    void setNib(Nib nib);
    std::size_t strokeCount() const { return strokes_.size(); }
    void clear();
    bool blank() const { return blank_; }
    /// `words` stand on the black.
    void setBlank(bool blank, const QString& words = {});
    bool hasWords() const { return !words_.isEmpty(); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void refresh();

    /// In shares of the width and the height, so that they outlast a change of screen.
    std::vector<std::pair<Nib, QPolygonF>> strokes_;
    Nib nib_ = Nib::None;
    bool blank_ = false;
    QString words_;
};

} // namespace stablab
