#include "tests/fuzz/targets.h"
#include "tests/support/testing.h"

namespace stablab {

/// A quick, seeded cousin of tests/fuzz/run.
class MutationTest : public QObject {
    Q_OBJECT
private slots:
    void damagedInputIsReadOrRefused() {
        Random random(1);
        for (const QByteArray reader : {"number", "table", "ipe", "stab", "lecture"}) {
            std::vector<QByteArray> seeds;
            for (const QFileInfo& file : QDir(sourcePath("tests/fuzz/seeds/" + reader)).entryInfoList(QDir::Files))
                seeds.push_back(contentsOf(file.filePath()));
            if (seeds.empty())
                seeds.push_back(contentsOf(sourcePath("tests/files/version-1." + reader)));
            constexpr int trials = 1000;
            int accepted = 0;
            for (int trial = 0; trial < trials; ++trial) {
                QByteArray bytes = seeds[trial % seeds.size()];
                const auto somewhere = [&] { return random.between(0, static_cast<int>(bytes.size())); };
                for (int edits = random.between(1, 3); edits > 0; --edits) {
                    const QByteArray piece = random.coin() ? bytes.mid(somewhere(), 4)
                                                           : QByteArray(1, static_cast<char>(random.between(0, 255)));
                    const int at = somewhere();
                    bytes.replace(at, random.between(0, 2), piece);
                }
                accepted += fuzzReader(reader, bytes) ? 1 : 0;
            }
            QVERIFY2(accepted > 0, reader);
            QVERIFY2(accepted < trials, reader);
        }
    }
};

STABLAB_TEST(MutationTest);

} // namespace stablab

#include "mutation_test.moc"
