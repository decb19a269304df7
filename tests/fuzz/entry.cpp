#include "tests/fuzz/targets.h"

#include <cstdint>

/// libFuzzer's entry point. tests/fuzz/run names the reader.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const QByteArray reader = qgetenv("STABLAB_FUZZ_READER");
    stablab::fuzzReader(reader, QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    return 0;
}
