#include "app/files/homework/names.h"

#include <QRegularExpression>

#include <algorithm>

namespace stablab {
namespace {

template <class Item>
qsizetype countLacking(const QList<Item>& items, QList<Item> others) {
    return std::count_if(items.begin(), items.end(), [&](const Item& item) { return !others.removeOne(item); });
}

} // namespace

QStringList nameWords(const QString& name) {
    static const QRegularExpression accent(R"(\p{M})");
    static const QRegularExpression gap(R"([^\p{L}\p{N}]+)");
    return name.normalized(QString::NormalizationForm_KD).remove(accent).toUpper().split(gap, Qt::SkipEmptyParts);
}

int variantFor(const QString& name, int count) {
    std::uint32_t sum = 0;
    const auto scrambled = [](std::uint32_t bits) {
        bits *= 0x9e3779b1U;
        return bits ^ (bits >> 15U);
    };
    for (const std::uint32_t letter : nameWords(name).join(QString()).toUcs4())
        sum += scrambled(scrambled(letter));
    return static_cast<int>(scrambled(sum) % static_cast<std::uint32_t>(count));
}

bool areAlike(const QString& a, const QString& b) {
    const QList<uint> first = nameWords(a).join(QString()).toUcs4();
    const QList<uint> second = nameWords(b).join(QString()).toUcs4();
    return countLacking(nameWords(a), nameWords(b)) == 0 || countLacking(nameWords(b), nameWords(a)) == 0 ||
           std::max(countLacking(first, second), countLacking(second, first)) <=
               std::max<qsizetype>(1, std::min(first.size(), second.size()) / 5);
}

} // namespace stablab
