#include "app/figures/scene/theme.h"

namespace stablab {

Theme Theme::light() {
    return {.paper = QColor(0xffffff),
            .panel = QColor(0xf5f6f8),
            .raised = QColor(0xffffff),
            .grid = QColor(0xdfe3e8),
            .edge = QColor(0x7f8894),
            .body = QColor(0xd6dbe2),
            .ink = QColor(0x1a1f27),
            .softInk = QColor(0x565f6b),
            .hue = {QColor(0x0a62c2), QColor(0xb84900)},
            .tint = {QColor(0xcde2f9), QColor(0xfddcbf)},
            .alarm = QColor(0xc80059),
            .optimum = QColor(0x11653a),
            .optimumTint = QColor(0xc9eed6),
            .selection = QColor(0x7a3fe0),
            .highlight = QColor(0xffd83d)};
}

Theme Theme::dark() {
    return {.paper = QColor(0x11151b),
            .panel = QColor(0x1a1f27),
            .raised = QColor(0x272e39),
            .grid = QColor(0x2e3541),
            .edge = QColor(0x737e8d),
            .body = QColor(0x3d4654),
            .ink = QColor(0xeef1f5),
            .softInk = QColor(0xa6afbc),
            .hue = {QColor(0x6db5ff), QColor(0xffa552)},
            .tint = {QColor(0x1b3f68), QColor(0x5a3514)},
            .alarm = QColor(0xff5c9d),
            .optimum = QColor(0x8ce8b0),
            .optimumTint = QColor(0x17492e),
            .selection = QColor(0xb794ff),
            .highlight = QColor(0xa88f1c)};
}

Theme Theme::print() {
    Theme theme = light();
    theme.stackFractions = true;
    theme.handles = false;
    theme.barLength = 112;
    return theme;
}

QColor Theme::heat(double dearness) const {
    return dearness == 0 ? optimumTint : mixed(paper, ink, std::round(5 + 20 * dearness) / 100);
}

} // namespace stablab
