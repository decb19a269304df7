#include "app/teaching/formula.h"
#include "tests/support/testing.h"

namespace stablab {

class FormulaTest : public QObject {
    Q_OBJECT

    /// Variables stand between asterisks, and an index follows a down arrow.
    static QString marked(const QString& prose) {
        QString text;
        for (const ProsePart& part : partsOfProse(prose))
            text += QString(part.index ? "↓" : "") + QString(part.variable ? "*%1*" : "%1").arg(part.text);
        return text;
    }

    static QString stacked(const QString& formula) {
        QString text;
        for (const FormulaTerm& term : termsOfFormula(formula))
            text += term.denominator.isEmpty() ? term.text : QString("<%1 over %2>").arg(term.text, term.denominator);
        return text;
    }

private slots:
    void aLetterOnItsOwnIsAVariable() {
        QCOMPARE(marked("x(r) ≥ τx"), "*x*(*r*) ≥ *τ*↓*x*");
        QCOMPARE(marked("r3: x12 + y_j"), "*r*↓3: *x*↓12 + *y*↓*j*");
        QCOMPARE(marked("An ε-net"), "An *ε*-net");
        for (const QString words : {"A line's value is a number, 1e-5 or 3/8.", "I press S", "next_x", "μ\u0304"})
            QCOMPARE(marked(words), words);
    }

    void aSlashInAFormulaMakesAFraction() {
        QCOMPARE(stacked("(8/5 + 2/6) × LP"), "(<8 over 5> + <2 over 6>) × LP");
        QCOMPARE(stacked("ln(1/(1 − ρ)) = 1"), "ln(<1 over 1 − ρ>) = 1");
        QCOMPARE(stacked("≤ {(∑ x_i)/ε} + [0.5/0.25]"), "≤ <∑ x_i over ε> + <0.5 over 0.25>");
        QVERIFY(termsOfFormula("≤ [1/2]").back().tint == Axis::Y);
    }
};

STABLAB_TEST(FormulaTest);

} // namespace stablab

#include "formula_test.moc"
