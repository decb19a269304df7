#pragma once

#include "app/files/drawing_file.h"
#include "app/files/lecture.h"
#include "app/files/system.h"
#include "solver/rounding/solved_lp.h"

#include <QColor>
#include <QTest>

#include <functional>

namespace stablab {

bool registerTest(const char* file, std::function<QObject*()> make);

/// Follows the test class of a file, and makes the file's name the test's.
#define STABLAB_TEST(Class)                                                                                            \
    [[maybe_unused]] const bool is##Class##Registered = registerTest(__FILE__, [] { return new (Class); })

#define CHECK_NEAR(actual, expected, tolerance)                                                                        \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance),                                                           \
             qPrintable(QString("%1 is not %2").arg(actual, 0, 'g', 12).arg(expected, 0, 'g', 12)))

#define CHECK_CONTAINS(text, part) QVERIFY2(QString(text).contains(part), qPrintable(QString(text).left(2000)))

/// A user's text that is markup in each of our formats.
inline const QString hostileText = R"(<b>a&b</b> 50% $x_1$ \end =1+1)";

QString sourcePath(const QString& relative);
QString casePath(const QString& name);
/// In a folder of this test run's own.
QString scratchPath(const QString& name);
/// Returns its path.
QString writeScratch(const QString& name, const QByteArray& bytes);
QByteArray contentsOf(const QString& path);

/// The file of an image of one colour.
QByteArray imageBytes(QSize size, const QColor& color, const char* format = "PNG");
/// A slide with a small 4:3 picture.
Slide pictureSlide(const QColor& color, const QString& text = {});

/// A PDF in the scratch folder, with a 4:3 page for each text.
QString writePdfPages(const QString& name, const QStringList& texts);

Shape boxOf(const Rational& x1, const Rational& y1, const Rational& x2, const Rational& y2);

SolvedLp solvedCase(const QString& name);
/// The message of the exception that `work` throws, or "no error".
QString errorOf(const std::function<void()>& work);

struct Run {
    int status = -1;
    QString out;
    QString err;
};
/// A name without a folder is looked for beside the tests, and then on the path. It runs in the scratch folder.
Run runProgram(const QString& program, const QStringList& arguments, const QByteArray& input = {},
               const QStringList& environment = {});
/// Ends a process as a crash would. Returns whether it did.
bool crash(qint64 processId);
bool isInstalled(const QString& program);

} // namespace stablab
