#include "app/window/panels/caption_view.h"

#include "app/figures/drawing/layers.h"
#include "app/figures/drawing/panels.h"
#include "app/figures/scene/user_text.h"
#include "app/files/phrases.h"
#include "app/teaching/explain.h"
#include "app/teaching/formula.h"
#include "app/teaching/score_rows.h"

#include <QRegularExpression>

namespace stablab {

CaptionView::CaptionView(Session& session) : session_(session) {
    setObjectName("Caption");
    blendIntoWindow();
    connect(&session, &Session::changed, this, [this] {
        if (session_.stale() && session_.answer()) // Later, so that a quick solve does not flicker.
            QTimer::singleShot(150, this, &CaptionView::refresh);
        else
            refresh();
    });
    connect(&session.document(), &Document::edited, this, [this] {
        if (!session_.stale())
            refresh();
    });
}

void CaptionView::refresh() {
    step_ = session_.shownStep();
    lead_.clear();
    if (!session_.stale() && session_.progress().activity() == Activity::Watching &&
        step_.place.phase == Phase::Result && !session_.solved()->incidence().spans.empty() &&
        session_.solved()->incidence().unstabbable.empty()) {
        if (session_.rounding()->missed.empty())
            lead_ = linesText(session_.solved()->incidence(), session_.rounding()->cost);
        if (!step_.ownCaption && !session_.tellsMore()) { // The score says what the step's own words would.
            step_.caption = invitationAt(*session_.answer());
            step_.formula.clear();
        }
    }
    setAccessibleName(step_.title);
    setAccessibleDescription(QStringList{step_.remark, step_.caption, withoutTints(step_.formula.join(' ')), step_.more}
                                 .join(' ')
                                 .simplified());
    resizeEvent(nullptr);
    update();
}

void CaptionView::setAiry(bool airy) {
    if (std::exchange(airy_, airy) == airy)
        return;
    resizeEvent(nullptr);
    update();
}

void CaptionView::resizeEvent(QResizeEvent* /*event*/) {
    setFixedHeight(qCeil(scene().inkBounds().bottom()) + 4);
}

double CaptionView::addHeading(Scene& scene, const Theme& theme) const {
    const QRectF area(0, 4, width(), 1e4);
    if (lead_.isEmpty() || !step_.title.startsWith(lead_))
        return area.top() + addParagraph(scene, area, step_.title, theme.text(typeSize::heading, Align::Left, true));
    const Text figure{{0, theme.px(20)}, lead_, theme.text(typeSize::figure, Align::Left, true)};
    QString rest = step_.title.mid(lead_.size()).trimmed();
    TextStyle style = theme.text(typeSize::text);
    const double left = textRect(figure).right() + 8;
    scene.text(figure.anchor, figure.text, figure.style);
    static const QRegularExpression kind("(mixed|horizontal|vertical|unit) ");
    if (left + textWidth(rest, style) > width()) // The first chapter names the kind of shapes too.
        rest.remove(kind);
    if (left + textWidth(rest, style) > width())
        style = theme.text(typeSize::label);
    if (left + textWidth(rest, style) > width())
        return theme.px(42) + addParagraph(scene, area.translated(0, theme.px(36)), rest, style);
    scene.text({left, figure.baseline() - 0.36 * style.size}, rest, style);
    return theme.px(40);
}

double CaptionView::addDetails(Scene& scene, double top, const Theme& theme) const {
    const Resolved& answer = *session_.answer();
    const auto rest = [&] { return QRectF(0, top + 12, width(), 1e4); };
    if (step_.place.phase >= Phase::Result && !lead_.isEmpty()) {
        const QString note = guaranteeNote(*answer.solved, answer.rounding);
        top += 12 + addParagraph(scene, rest(), note, theme.softText(typeSize::label));
    }
    if (const QString& notes = session_.document().drawing().info.notes; !notes.isEmpty())
        top += 12 + addUserText(scene, rest(), notes.left(2000), theme.softText(typeSize::label));
    if (step_.codeLine >= 0) {
        const double height = theme.px(20) * static_cast<double>(answer.lesson.code.size());
        addCode(scene, {rest().topLeft(), QSizeF(width(), height)}, answer.lesson.code, step_.codeLine, theme);
        top += 12 + theme.px(20) * (step_.codeLine + 1);
    }
    return top;
}

void CaptionView::build(Scene& scene, const Theme& theme) const {
    double top = addHeading(scene, theme) + theme.px(6);
    top += addStepColumn(scene, {0, top, width() - 1.0, 1e4}, step_, typeSize::text, theme,
                         {theme.raised, airy_ ? 1.45 : lineSpacing});
    if (session_.stale())
        return;
    if (session_.tellsMore() && session_.progress().activity() == Activity::Watching)
        top = addDetails(scene, top, theme);
    if (const Picture picture = session_.picture(); picture.overlays.legend && !picture.showsChart()) {
        PictureLayout layout(QRectF(0, 0, 100, 100));
        layout.legend = {0, top + 12, static_cast<double>(width()), 1e4};
        addLegend({scene, picture, layout, Viewport(layout.plot, QRectF(0, 0, 1, 1)), theme});
    }
}

} // namespace stablab
