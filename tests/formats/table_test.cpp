#include "app/formats/table_writer.h"
#include "app/formats/typed_number.h"
#include "tests/support/testing.h"

namespace stablab {

class TableTest : public QObject {
    Q_OBJECT
private slots:
    void everySpellingGivesTheCleanResult_data() {
        QTest::addColumn<QByteArray>("bytes");
        const auto row = [](const char* name, const QByteArray& bytes) { QTest::newRow(name) << bytes; };
        row("clean", "x1,y1,x2,y2\n0.5,-2,1.5,-1\n3,4,4,5\n");
        row("no header", "0.5,-2,1.5,-1\n3,4,4,5");
        row("corners swapped", "1.5, -1, 0.5, -2\n4, 4, 3, 5");
        row("order and case", "ID,Y_Max,xMin,X max (mm),ymin\n1,-1,0.5,1.5,-2\n2,5,3,4,4\n");
        row("sizes", "x,y,width,height\n1/2,-2,1,1\n3,4,1,1\n");
        row("unit squares", "y\tx\n-2\t0.5\n4\t3\n");
        row("two columns", "0.5 -2\n3 4\n");
        row("decimal commas", "x1;y1;x2;y2\r\n0,5;-2;1,5;-1\r\n3;4;4;5\r\n");
        row("decimal commas, no header", "0,5;-2\n3;4\n");
        row("decimal commas and blanks", "0,5 -2 1,5 -1\n3 4 4 5\n");
        row("quoted", "\"x\",\"y\"\n\"0,5\",\"-2\"\n\"3\",\"4\"\n");
        row("runs of spaces", "  x1   y1  x2  y2 \r 0.5  -2  1.5   -1\r  3  4  4  5\r");
        row("title", "Squares at x y, 2026\n\nsep=,\nx,y\n0.5,-2\n,\n\n3,4,,\n");
        row("title, no header", "My two squares\n0.5,-2,1.5,-1\n3,4,4,5\n");
        row("comments", "# x and y are in \"metres\nx,y\n0.5,-2 # first\n# 7,7\n3,4\n");
        row("header in a comment", "# x y width height\n0.5 -2 1 1\n3 4 1 1\n");
        row("mark and minus sign", "\xEF\xBB\xBFx,y\n5E-1,\xE2\x88\x92"
                                   "2\n+3,4.0\n");
        row("indented cells", "\t0.5\t-2\n\t3\t4\n");
        row("remarks on the first rows", "0.5 -2 # a, b\n3 4 # c d\n");
        row("remark with a comma", "x,y\n0.5,-2 # a, b\n3,4\n");
        row("header with another separator", "# y,x,width,height\n-2 0.5 1 1\n4 3 1 1\n");
        row("title that names the axes", "Boxes by x and y\n0.5 -2 1.5 -1\n3 4 4 5\n");
        row("title in braces", "{a} title\nx,y\n0.5,-2\n3,4\n");
        row("two files joined", "x,y\n0.5,-2\nx,y\n3,4\n");
        row("agreeing forms", "x1,y1,x2,y2,x,y,width,height\n0.5,-2,1.5,-1,0.5,-2,1,1\n3,4,4,5,3,4,1,1\n");
    }
    void everySpellingGivesTheCleanResult() {
        QFETCH(QByteArray, bytes);
        const DrawingFile file = readDrawing(bytes, "a.csv");
        QVERIFY(!file.native);
        QVERIFY((file.drawing.instance().shapes == PerShape<Shape>{unitSquareAt({1, 2}, -2), unitSquareAt(3, 4)}));
    }

    void whatIsAmbiguousOrBrokenIsNamed_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* message, const QByteArray& bytes) {
            QTest::newRow(message) << bytes << message;
        };
        row("line 1: 3 columns with no header", "1,2,3\n");
        row(R"(line 1: the header "a,b,c,d" is not known)", "a,b,c,d\n1,2,3,4\n");
        row(R"(line 1: the column "width" is only part)", "x,y,width\n1,2,3\n");
        row(R"(two columns are called "x")", "x,y,X\n1,2,3\n");
        row(R"(line 2: "1,234" is ambiguous)", "x\ty\n1,234\t2\n");
        row(R"(line 3: "1.234" is ambiguous)", "x;y\n0,5;2\n1.234;2\n");
        row("two points or two numbers", "1,2 3,4\n");
        row("line 2: 3 cells where 2 were expected", "x,y\n0,5,2\n");
        row("line 3: column y2: a number is missing", "x1,y1,x2,y2\n1,2,3,4\n1,2,3");
        row(R"(line 1: column 3: "o" is not)", "1,2,o,4\n1,2,3,4\n");
        row("line 1: this row has fewer numbers", "1\n1,2\n");
        row(R"(line 2: column x: "nan" is not a finite number)", "x,y\nnan,2\n");
        row("line 2: a quote is opened", "x,y,label\n1,2,\"cut");
        row("line 2: this could be a comment", "colour,x,y\n#ff0000,0,0\n");
        row("line 2: \"#N/A\" is a spreadsheet's error", "x,y\n#N/A,1\n2,3\n");
        row("fewer numbers than the 2 on line 2", "O.5,1\n2,3\n");
        row("if it is a title", ",1\n2,3\n");
        row(R"(the header "left right bottom top" is not known)", "left right bottom top\n1\t2\t3\t4\n");
        row("they disagree", "x1,y1,x2,y2,x,y,width,height\n0,0,1,1,0,0,2,2\n");
        row("cannot be negative", "x,y,width,height\n0,0,-1,1\n");
        row("found no table", "Dear all,\nsee you soon.\n");
        row("save the sheet as CSV", "PK\x03\x04rest");
        row("line 250001: more than the limit of 250,000 shapes", QByteArray("0 0\n").repeated(maxShapes + 1));
    }
    void whatIsAmbiguousOrBrokenIsNamed() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, message);
        CHECK_CONTAINS(errorOf([&] { readDrawing(bytes, "a.csv"); }), message);
    }

    void labelsComeThroughEveryEncodingAndQuoting() {
        const auto label = [](const QByteArray& bytes) { return readDrawing(bytes, "a").drawing.shapes.front().label; };
        QCOMPARE(label("name;x;y\nZ\xFCrich \x80;1;2\n"), "Zürich €");
        QCOMPARE(label("x,y,label\n1,2,\"a, \"\"b\"\"\nc\"\n"), "a, \"b\"\nc");
        QCOMPARE(label("x,y,label\n1,2,Rîdé #3\n3,4,\xFF\n"), "Rîdé #3");
        QCOMPARE(label("x y label\n1 2 Old Town\n"), "Old Town");
    }

    void guessedLettersComeWithANotice() {
        const auto notices = [](const QByteArray& label) {
            return readDrawing("x,y,label\n1,2," + label, "a").notices;
        };
        QCOMPARE(notices("Zürich"), QStringList());
        CHECK_CONTAINS(notices("\xCC\xE8\xF0").join(';'), "read as Windows-1252");
        CHECK_CONTAINS(notices("Rîdé \xFF").join(';'), "Some bytes are not UTF-8");
    }

    void aWrittenLabelIsNoFormulaAndReadsBack() {
        Drawing drawing;
        for (const QString& label :
             QStringList{hostileText, "=1+1", " @a", "-2", "'=x", "'plain", "1/2", "#3", "a\tb", ""})
            drawing.shapes.push_back({boxOf({1, 3}, 0, {1234, 1000}, 1), label});
        for (const char separator : {',', '\t'}) {
            const QString text = writeTable(drawing.shapes, separator);
            CHECK_CONTAINS(text, "\"'=1+1\"");
            QVERIFY(readDrawing(text.toUtf8(), "a").drawing == drawing);
        }
    }

    void typedNumbersIgnoreTheLocale() {
        QLocale::setDefault(QLocale::German);
        for (const char* half : {"1/2", "0.5", "0,5", " ,5 "})
            QVERIFY(parseTyped(half) == Rational(1, 2));
        for (const char* grouped : {"1,234.5", "1.234,5", "1 234,5", "1'234.5"})
            QVERIFY(parseTyped(grouped) == Rational(2469, 2));
        QVERIFY(parseTyped("1,234") == Rational(1234, 1000));
        CHECK_CONTAINS(errorOf([] { parseTyped("1,2,3"); }), "\"1,2,3\" is not");
        QLocale::setDefault(QLocale::c());
    }
};

STABLAB_TEST(TableTest);

} // namespace stablab

#include "table_test.moc"
