#include "app/files/table/table_writer.h"
#include "app/files/typed_number.h"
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
        for (const char* header :
             {"minx,miny,maxx,maxy", "Min X,Min Y,Max X,Max Y", "x0,y0,x1,y1", "left,top,right,bottom",
              "Left,Bottom,Right,Top", "bbox_xmin,bbox_ymin,bbox_xmax,bbox_ymax",
              "BBoxLeft,BBoxTop,BBoxRight,BBoxBottom", "bboxx1,bboxy1,bboxx2,bboxy2", "box.x0,box.y0,box.x1,box.y1",
              "x,y,xend,yend", "x,y,x1,y1", "start_x,start_y,end_x,end_y", "xtl,ytl,xbr,ybr", "l,t,r,b",
              "west,south,east,north", "x1_mm,y1_mm,x2_mm,y2_mm", "top_left_x,top_left_y,bottom_right_x,bottom_right_y",
              "left,ymin,right,ymax", "# Columns: x1 y1 x2 y2"})
            row(header, header + QByteArray("\n0.5,-2,1.5,-1\n3,4,4,5\n"));
        for (const char* header :
             {"left,top,width,height", "x0,y0,w,h", "pos_x,pos_y,width,height", "x,y,box_width,box_height", "x,y,dx,dy",
              "rect_x,rect_y,rect_w,rect_h", "# Columns: x,y,width,height", "#columns: x (m), y (m), w, h",
              "Columns: x y w h", "% Format: x; y; w; h"})
            row(header, header + QByteArray("\n0.5,-2,1,1\n3,4,1,1\n"));
        row("sides in another order", "left right bottom top\n0.5\t1.5\t-2\t-1\n3\t4\t4\t5\n");
        row("centres", "cx,cy,w,h\n1,-1.5,1,1\n3.5,4.5,1,1\n");
        row("centres of squares", "centerX,centerY\n1,-1.5\n3.5,4.5\n");
        row("one size", "x,y,side\n0.5,-2,1\n3,4,1\n");
        row("weights and colours", "x,y,w,r,g,b\n0.5,-2,7,1,2,3\n3,4,7,1,2,3\n");
        row("the image's size", "file,width,height,xmin,ymin,xmax,ymax\na,640,480,0.5,-2,1.5,-1\na,640,480,3,4,4,5\n");
        row("centre, size and corners", "x,y,w,h,minx,miny,maxx,maxy\n1,-1.5,1,1,0.5,-2,1.5,-1\n3.5,4.5,1,1,3,4,4,5\n");
        row("declared with an id", "# Columns: id, x, y\n1 0.5 -2\n2 3 4\n");
        row("declared in quotes", "\"# Columns: x\",\"y\",\"w\",\"h\"\n0.5,-2,1,1\n3,4,1,1\n");
        row("count and width", "2 4\n0.5 -2 1.5 -1\n3 4 4 5\n");
        row("count above a header", "2,,\nx,y\n0.5,-2\n3,4\n");
        row("totals and means", "id,x,y\na,0.5,-2\nb,3,4\nSum:,3.5,2\nAverage,1.75,1\n");
        row("totals in a shape's column", "x,y\n0.5,-2\n3,4\nTOTAL,2\n");
        row("totals with no name", "id,x,y\na,0.5,-2\nb,3,4\n,3.5,2\n");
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
        row("line 1: this row has fewer numbers", "1.5\n1,2\n");
        row("is not the number of rows, which is 1", "3\n1,2\n");
        row(R"(line 1: the lines begin with a letter, here "p")", "p square 2 100 100\ne 10.5 20\ne 1 2\n");
        row(R"(line 2: the lines begin with a letter, here "v")", "c a comment\nv 1 2 3\n");
        row(R"(line 1: the columns "a,b,c,d" are not known)", "# Columns: a,b,c,d\n1,2,3,4\n");
        row("line 1: \"#DIV/0!\" is a spreadsheet's error", "#DIV/0!,1\n2,3\n");
        row("more than two columns like", "x1,y1,x2,y2,x3,y3\n0,0,1,0,1,1\n");
        row(R"(the column "x2" is only part)", "x,y,x2\n1,2,3\n");
        row(R"(line 2: column x: "nan" is not a finite number)", "x,y\nnan,2\n");
        row("line 2: a quote is opened", "x,y,label\n1,2,\"cut");
        row("line 2: this could be a comment", "colour,x,y\n#ff0000,0,0\n");
        row("line 2: \"#N/A\" is a spreadsheet's error", "x,y\n#N/A,1\n2,3\n");
        row("fewer numbers than the 2 on line 2", "O.5,1\n2,3\n");
        row("if it is a title", ",1\n2,3\n");
        row(R"(the header "left right width w" is not known)", "left right width w\n1\t2\t3\t4\n");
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

    void everySampleInputGivesItsShapes() {
        const QStringList rows =
            QString(contentsOf(sourcePath("tests/inputs/expected.tsv"))).trimmed().split('\n').mid(1);
        QCOMPARE(rows.size(), 19);
        for (const QString& row : rows) {
            const Drawing drawing = loadDrawing(sourcePath("tests/inputs/" + row.section('\t', 0, 0))).drawing;
            const Drawing expected = readDrawing(row.section('\t', 1).replace(' ', '\n').toUtf8(), "expected").drawing;
            QVERIFY2(drawing.instance() == expected.instance(), qPrintable(row));
        }
    }

    void aChoiceComesWithANotice_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<int>("shapes");
        QTest::addColumn<QString>("notice");
        const auto row = [](const char* notice, int shapes, const QByteArray& bytes) {
            QTest::newRow(notice) << bytes << shapes << notice;
        };
        row("from the columns minx, miny, maxx, maxy, and not from x, y.", 1, "x,y,minx,miny,maxx,maxy\n1,1,0,0,2,2\n");
        row("and not from image_width, image_height", 1, "x,y,image_width,image_height\n1,1,640,480\n");
        row("they look like x,y,width,height", 3, contentsOf(sourcePath("tests/inputs/headerless-xywh.txt")));
        row("taken for text, first on line 3", 5, contentsOf(sourcePath("tests/inputs/quote-words.tsv")));
        row("taken for text, first on line 2", 2, "name,x,y\n\"Big,1,2\nApple\",3,4\n");
        row("columns BX, BY, Width, Height, and not from X, Y", 2,
            contentsOf(sourcePath("tests/inputs/centroid-and-box.csv")));
        row("columns bbox_x, bbox_y, width, height, and not", 1, "x,y,bbox_x,bbox_y,width,height\n1,1,0,0,2,2\n");
        row("taken for text, first on line 4", 3, "x,y,name\n0,0,a\n\n1,2,\"b\n\n3,4,c\"\n");
        row("Line 3 gives the units", 1, "Stars\nx,y\n(kpc),(kpc)\n1,2\n");
        row("Line 2 gives the units", 1, "name;x;y\n;[mm];[mm]\na;1;2\n");
        row("Line 1 counts the rows", 1, "1\n1,2\n");
        row("Line 1 was taken for a title", 1, "2026\nx,y\n1,2\n");
        row("Line 4 is a row of totals", 2, "name,x,y\na,1,2\nb,3,4\nTotal,4,6\n");
        row("Line 4 may be a row of totals", 3, "name,x,y\nEsso,1,2\nShell,3,4\nTotal,9,1\n");
        row("Line 3 may be a row of totals", 3, "0,1\n1,0\n1,1\n");
    }
    void aChoiceComesWithANotice() {
        QFETCH(QByteArray, bytes);
        QFETCH(int, shapes);
        QFETCH(QString, notice);
        const DrawingFile file = readDrawing(bytes, "a.csv");
        QCOMPARE(file.drawing.shapes.count(), shapes);
        CHECK_CONTAINS(file.notices.join(' '), notice);
    }

    void markdownUnitsAndWideDigitsAreRead() {
        for (const char* text :
             {"Here are 2 or 3 shapes:\n\n```csv\nx,y\n1.5,2\n```\nThat is all, 1 of 1.\n", "~~~\n1.5 2\n~~~",
              "| x | y |\n|--:|:-:|\n| 1.5 | 2 |\n", "x\ty\nm\tm\n1.5\t2\n", "x,y\n１．５,２\n", "ｘ，ｙ\n１．５，２\n",
              "x,y,label\n1.5,2,\"two\nlines, 3 words\"\n"})
            QVERIFY2(readDrawing(text, "a").drawing.instance().shapes == PerShape<Shape>{unitSquareAt({3, 2}, 2)},
                     text);
        CHECK_CONTAINS(errorOf([] { readDrawing("x,y,w,h\nm,m,cm,cm\n1,2,3,4\n", "a"); }),
                       "line 2: the columns of one axis");
        CHECK_CONTAINS(errorOf([] { readDrawing("```\n1,2\n```\n```\n3,4\n```\n", "a"); }), "line 4: a second block");
        for (const QByteArray row : {"5,6", "5 6", "| 5 | 6 |", "a;5;6", "5,6,7,6,a label"})
            CHECK_CONTAINS(errorOf([&] { readDrawing("```\n1,2\n```\n" + row, "a"); }),
                           "line 4: this row stands outside");
        QCOMPARE(readDrawing("Here are 2 of the 3, as asked:\n```\n1,2\n3,4\n```\n", "a").drawing.shapes.count(), 2);
        QCOMPARE(readDrawing("0,0,2,1\n5,0,1,0\n3,3,4,4\n", "a").notices, QStringList());
        const PerShape<DrawnShape> labelled{{unitSquareAt(0, 0), "a\n1,2,3,4,b"}};
        QCOMPARE(readDrawing(writeTable(labelled, ',').toUtf8(), "a").drawing.shapes.count(), 1);
    }

    void twoEndsAndAPositionAreASegment() {
        QVERIFY(readDrawing("x1,x2,y\n1,3,2\n", "a").drawing.shapes.front().box == boxOf(1, 2, 3, 2));
    }

    void optionsSettleWhatTheFileDoesNot() {
        const auto shapes = [](const QByteArray& bytes, const QStringList& options) {
            return runProgram("stablab-cli", QStringList{"export", "-", "-o", "-"} + options, bytes);
        };
        const QByteArray lettered = "p square 2 100 100\ne 10.5 20\n";
        CHECK_CONTAINS(shapes(lettered, {}).err, "--columns");
        const Run run = shapes(lettered, {"--columns", "-,x,y", "--square-size", "1/2"});
        CHECK_CONTAINS(run.out, "[10.5, 11], \"y\": [20, 20.5]");
        CHECK_CONTAINS(run.err, "skipped 1 row");
        const QByteArray cyrillic = "Ort;Nord;Ost\n\xCC\xE8\xF0;2;1,5\n";
        CHECK_CONTAINS(shapes(cyrillic, {"--columns", "cx=ost,cy=2,label=Ort", "--encoding", "windows-1251"}).out,
                       "[1, 2], \"y\": [1.5, 2.5], \"label\": \"Мир\"");
        CHECK_CONTAINS(shapes(cyrillic, {"--columns", "x=West,y=2"}).err, "the table has Ort, Nord, Ost");
        CHECK_CONTAINS(shapes(cyrillic, {"--columns", "-,x"}).err, "do not make a shape");
        QCOMPARE(shapes(cyrillic, {"--encoding", "klingon"}).status, 2);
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
