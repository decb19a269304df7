#include "tests/support/testing.h"

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#endif

namespace stablab {

class MemoryTest : public QObject {
    Q_OBJECT
private slots:
    void whatIsRefusedOrIgnoredTakesAtMostTenTimesItsSize() {
#if !defined(Q_OS_LINUX) || defined(__SANITIZE_ADDRESS__)
        QSKIP("the peak is measured only on Linux, and without a sanitizer");
#else
        constexpr qsizetype size = 16'000'000;
        const QByteArray start = R"({"format": "stablab", "version": 1, "shapes": [)";
        const QByteArray zeros = QByteArray("0,").repeated(size / 2);
        for (const auto& [name, status] : {std::pair(writeScratch("commas.csv", QByteArray(size, ',')), 1),
                                           {writeScratch("unknown.stab", start + R"(], "more": [)" + zeros + "0]}"), 0},
                                           {writeScratch("numbers.stab", start + zeros + "0]}"), 1}}) {
            QCOMPARE(runProgram("stablab-cli", {"solve", name}).status, status);
            rusage usage{};
            getrusage(RUSAGE_CHILDREN, &usage);
            QVERIFY2(usage.ru_maxrss * 1024 < 10 * size + 100'000'000, qPrintable(name));
        }
#endif
    }
};

STABLAB_TEST(MemoryTest);

} // namespace stablab

#include "memory_test.moc"
