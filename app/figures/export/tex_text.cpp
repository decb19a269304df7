#include "app/figures/export/tex_text.h"

#include "app/figures/export/writers.h"
#include "app/figures/scene/typeset.h"

#include <QHash>
#include <QPainterPath>
#include <QTransform>

namespace stablab {
namespace {

const QHash<char32_t, QString>& texSymbols() {
    static const QHash<char32_t, QString> symbols = [] {
        QHash<char32_t, QString> table;
        const auto add = [&](const QString& pairs, const QString& pattern) {
            for (const QString& pair : pairs.split(' '))
                table[pair.front().unicode()] = pattern.arg(pair.mid(1));
        };
        add(QStringLiteral(
                "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu µmu νnu ξxi πpi "
                "ρrho σsigma "
                "ςvarsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi "
                "ΨPsi ΩOmega "
                "≤le ≥ge ≈approx ≠ne ×times ·cdot ±pm ÷div →to ←gets ∞infty ∈in ∪cup ∩cap √surd ∑sum ℓell •bullet"),
            "$\\%1$");
        add(QStringLiteral("−- ′{}' °{}^\\circ ²{}^2 ³{}^3 ½\\frac12 ¼\\frac14 ¾\\frac34 οo << >> ||"), "$%1$");
        add(QStringLiteral("ßss æae ÆAE œoe ŒOE øo ØO łl ŁL ıi …dots –textendash —textemdash "
                           "‘textquoteleft "
                           "’textquoteright “textquotedblleft ”textquotedblright ¿textquestiondown ¡textexclamdown"),
            "\\%1{}");
        // In text mode, §, ¶, £ and © come from the companion fonts, which a basic TeX must first generate as bitmaps.
        add(QStringLiteral("§\\mathsection ¶\\mathparagraph £\\mathsterling"), "$%1$");
        table[U'©'] = R"({\ooalign{\hfil\raise.07ex\hbox{c}\hfil\crcr$\bigcirc$}})";
        add("## %% &&", "\\%1");
        // The typewriter font is the one base font that has all of ASCII.
        for (const char c : std::string_view("\\{}^~_\"$`"))
            table[c] = QString("\\texttt{\\char%1}").arg(static_cast<int>(c));
        add("-- '' !! ??", "%1\\kern0pt{}"); // No ligatures.
        table[' '] = "\\ ";
        table[QChar::Nbsp] = "~";
        return table;
    }();
    return symbols;
}

QString texAccent(char32_t mark) {
    static const QHash<char32_t, QString> accents{{0x300, "`"}, {0x301, "'"}, {0x302, "^"}, {0x303, "~"},
                                                  {0x304, "="}, {0x306, "u"}, {0x307, "."}, {0x308, "\""},
                                                  {0x30A, "r"}, {0x30B, "H"}, {0x30C, "v"}, {0x327, "c"}};
    return accents.value(mark);
}

/// Nothing if the base fonts lack a character.
std::optional<QString> texRun(const QString& text) {
    QStringList pieces;
    for (const char32_t whole : text.toUcs4()) {
        const QString single = QString::fromUcs4(&whole, 1);
        const QList<uint> parts = texSymbols().contains(whole)
                                      ? QList<uint>{whole}
                                      : single.normalized(QString::NormalizationForm_D).toUcs4();
        for (const char32_t c : parts) {
            const bool onMath = !pieces.isEmpty() && pieces.last().startsWith('$');
            if (c == 0x304 && onMath)
                pieces.last() = "$\\bar{" + pieces.last().remove('$') + "}$";
            else if (!texAccent(c).isEmpty() && !pieces.isEmpty() && pieces.last().size() == 1)
                pieces.last() = '\\' + texAccent(c) + '{' + (pieces.last() == "i" ? "\\i" : pieces.last()) + '}';
            else if (c < 0x80 || texSymbols().contains(c))
                pieces << texSymbols().value(c, QString::fromUcs4(&c, 1));
            else
                return std::nullopt;
        }
    }
    return pieces.join(QString());
}

} // namespace

std::vector<SceneItem> itemsForTex(const Scene& scene) {
    std::vector<SceneItem> items;
    for (const SceneItem& item : withoutCrowds(scene)) {
        const auto* label = std::get_if<Text>(&item);
        if (label == nullptr || texRun(label->text)) {
            items.push_back(item);
            continue;
        }
        constexpr double enlarged = 8; // Curves are flattened to within a fraction of a unit.
        QPainterPath letters;
        letters.addText(enlarged * QPointF(textRect(*label).left(), label->baseline()),
                        sceneFont(enlarged * qRound(label->style.size), label->style.bold), label->text);
        for (const QPolygonF& outline : letters.toFillPolygons())
            items.emplace_back(
                Polyline{QTransform::fromScale(1 / enlarged, 1 / enlarged).map(outline), {}, label->style.color});
    }
    return items;
}

QString texText(const Text& label, const QString& font) {
    QString source = font + (label.style.bold ? R"(\bfseries\boldmath )" : " ");
    for (const TextRun& run : runsOf(label.text, label.style.form))
        source += run.subscript                                     ? "$_{" + run.text + "}$"
                  : run.symbol && run.text.front().unicode() < 0x80 ? '$' + run.text + '$'
                                                                    : texRun(run.text).value();
    // The braces are needed: TikZ fails if \boldmath is still in effect at the end of a node's own group.
    return '{' + source + '}';
}

} // namespace stablab
