#include "app/figures/scene/theme.h"

namespace stablab {

Theme Theme::light() {
    return {.paper = QColor(0xffffff),
            .panel = QColor(0xf3f4f6),
            .ink = QColor(0x16191d),
            .softInk = QColor(0x565d66),
            .grid = QColor(0xe3e6ea),
            .hue = {QColor(0x0068a8), QColor(0xbd5600)},
            .alarm = QColor(0xd1005e),
            .optimum = QColor(0x00875f),
            .selection = QColor(0x7a3fe0),
            .highlight = QColor(0xffd83d)};
}

Theme Theme::dark() {
    return {.paper = QColor(0x15181c),
            .panel = QColor(0x20242a),
            .ink = QColor(0xf1f3f5),
            .softInk = QColor(0xaab2bc),
            .grid = QColor(0x2c3139),
            .hue = {QColor(0x56b4e9), QColor(0xf0a330)},
            .alarm = QColor(0xff5c9d),
            .optimum = QColor(0x2fd3a0),
            .selection = QColor(0xb794ff),
            .highlight = QColor(0xa88f1c)};
}

Theme Theme::print() {
    Theme theme = light();
    theme.stackFractions = true;
    return theme;
}

QColor Theme::heat(double t) const {
    const QColor best(0xf4f9d8);
    const QColor middle(0x63b5a0);
    const QColor worst(0x2b3a67);
    return t < 0.5 ? mixed(best, middle, 2 * t) : mixed(middle, worst, 2 * t - 1);
}

} // namespace stablab
