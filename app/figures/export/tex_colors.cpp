#include "app/figures/export/tex_colors.h"

#include "app/figures/scene/theme.h"

namespace stablab {

QString TexColors::nameOf(const QColor& color) {
    if (!spelt_.contains(color.rgb()))
        spelt_[color.rgb()] = spell(color);
    return spelt_[color.rgb()];
}

QString TexColors::spell(const QColor& color) {
    const Theme theme = Theme::print();
    const std::vector<std::pair<QString, QColor>> named{{"Paper", theme.paper},
                                                        {"Panel", theme.panel},
                                                        {"Vertical", theme.hue.x},
                                                        {"Horizontal", theme.hue.y},
                                                        {"Ink", theme.ink},
                                                        {"SoftInk", theme.softInk},
                                                        {"Grid", theme.grid},
                                                        {"Alarm", theme.alarm},
                                                        {"VerticalTint", theme.tint.x},
                                                        {"HorizontalTint", theme.tint.y},
                                                        {"Edge", theme.edge},
                                                        {"Body", theme.body},
                                                        {"OptimumTint", theme.optimumTint},
                                                        {"Optimum", theme.optimum},
                                                        {"Highlight", theme.highlight}};
    for (const auto& [name, own] : named)
        if (own.rgb() == color.rgb())
            return define(name, own);
    for (const auto& [groundName, ground] : {named[0], named[1]})
        for (const auto& [name, own] : named)
            for (int percent = 1; percent < 100; ++percent)
                if (mixed(ground, own, percent / 100.0).rgb() == color.rgb())
                    return QString("%1!%2!%3").arg(define(name, own)).arg(percent).arg(define(groundName, ground));
    return define(color.name().mid(1).toUpper(), color);
}

QString TexColors::define(const QString& name, const QColor& color) {
    defined_["stab" + name] = color.name().mid(1).toUpper();
    return "stab" + name;
}

QString TexColors::definitions() const {
    QString text;
    for (auto color = defined_.begin(); color != defined_.end(); ++color)
        text += QString("\\providecolor{%1}{HTML}{%2}%\n").arg(color.key(), color.value());
    return text;
}

} // namespace stablab
