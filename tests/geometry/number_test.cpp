#include "geometry/number_text.h"
#include "geometry/random.h"
#include "tests/support/testing.h"

#include <cmath>

namespace stablab {

class NumberTest : public QObject {
    Q_OBJECT
private slots:
    void readsAndWritesEveryDigit_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("written");
        for (const auto& [typed, written] :
             std::initializer_list<std::pair<QString, QString>>{{"0.14", "0.14"},
                                                                {" -1.50 ", "-1.5"},
                                                                {"+.5", "0.5"},
                                                                {"5.", "5"},
                                                                {"-0", "0"},
                                                                {"010", "10"},
                                                                {"10/6", "5/3"},
                                                                {"1/-8", "-0.125"},
                                                                {"1.5/3", "0.5"},
                                                                {"12E2", "1200"},
                                                                {"1e-100", "1e-100"},
                                                                {"25e99", "2.5e100"},
                                                                {"250e99", "25e100"},
                                                                {"0.66666666666666666667", "0.66666666666666666667"},
                                                                {QString(40, '9'), QString(40, '9')}})
            QTest::newRow(qPrintable(typed)) << typed << written;
    }
    void readsAndWritesEveryDigit() {
        QFETCH(QString, typed);
        QFETCH(QString, written);
        const Rational number = parseRational(typed.toStdString());
        QCOMPARE(QString::fromStdString(exactText(number)), written);
        QVERIFY(parseRational(exactText(number)) == number);
    }

    void integersStayExactWhereDoublesEnd() {
        for (const std::int64_t sign : {1, -1})
            for (std::int64_t offset = -2; offset <= 2; ++offset) {
                const std::int64_t whole = sign * ((std::int64_t{1} << 53) + offset);
                const Rational number(whole, 1);
                QCOMPARE(number.toFraction(), std::to_string(whole));
                QCOMPARE((number + 1).toFraction(), std::to_string(whole + 1));
                QCOMPARE((number - 3).toFraction(), std::to_string(whole - 3));
                QCOMPARE((number + number).toFraction(), std::to_string(2 * whole));
                QVERIFY(number < number + Rational(1, 3));
                QVERIFY(number / 3 * 3 == number);
                QVERIFY(Rational(-3 * whole, -3) == number);
            }
        QVERIFY(!std::signbit(Rational(0, -5).toDouble()));
    }

    void refusesWithTheCause_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("cause");
        for (const auto& [typed, cause] :
             std::initializer_list<std::pair<QString, QString>>{{" ", "missing"},
                                                                {"NaN", "not a finite number"},
                                                                {"-inf", "not a finite number"},
                                                                {"0x10", "not a finite number"},
                                                                {"1e", "not a finite number"},
                                                                {"1/2/3", "not a finite number"},
                                                                {"1/0", "divides by zero"},
                                                                {"1e101", "±100"},
                                                                {"1e999999999999", "±100"},
                                                                {QString(41, '9'), "40 digits"},
                                                                {"1e90/7", "40 digits"}})
            QTest::newRow(qPrintable(typed)) << typed << cause;
    }
    void refusesWithTheCause() {
        QFETCH(QString, typed);
        QFETCH(QString, cause);
        CHECK_CONTAINS(errorOf([&] { parseRational(typed.toStdString()); }), cause);
    }

    void decidesWhatDoublesCannot() {
        QVERIFY(parseRational("0.14") + 1 == parseRational("1.14"));
        QVERIFY(Rational(2, 3) < parseRational("0.66666666666666666667"));
        QCOMPARE(Rational(2, 3).toDouble(), parseRational("0.66666666666666666667").toDouble());
    }

    void ordersAsCrossMultiplicationDoes() {
        Random random(1);
        const Rational large = parseRational("1e30");
        for (int i = 0; i < 2000; ++i) {
            const int a = random.between(-20, 20);
            const int b = random.between(1, 20);
            const int c = random.between(-20, 20);
            const int d = random.between(1, 20);
            QVERIFY((Rational(a, b) <=> Rational(c, d)) == (a * d <=> c * b));
            QVERIFY((large + Rational(a, b) <=> large + Rational(c, d)) == (a * d <=> c * b));
        }
    }

    void roundsToTheNearestStep() {
        QVERIFY(Rational::nearest(0.3, {1, 3}) == Rational(1, 3));
        QVERIFY(Rational::nearest(-0.63, {1, 4}) == Rational(-3, 4));
    }
};

STABLAB_TEST(NumberTest);

} // namespace stablab

#include "number_test.moc"
