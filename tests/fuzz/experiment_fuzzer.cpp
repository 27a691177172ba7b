// Gives any bytes to the reader of .nmslab files. What it accepts must survive being saved again.

#include "solver/text/input_error.h"
#include "ui/files/experiment_file.h"

#include <QJsonDocument>

#include <cstdint>
#include <cstdlib>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    using namespace nms;
    Work saved;
    try {
        saved = parseExperiment({reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)},
                                "file");
    } catch (const InputError&) {
        return 0;
    }
    const QByteArray rewritten = QJsonDocument(experimentJson(saved)).toJson();
    if (parseExperiment(rewritten, "file").experiment != saved.experiment)
        std::abort();
    return 0;
}
