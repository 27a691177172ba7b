#pragma once

#include "solver/nms/step_record.h"

#include <QString>

#include <string_view>

// The solver's values as the window and the terminal show them.

namespace nms {

inline QString toQt(std::string_view text)
{
    return QString::fromUtf8(QByteArrayView(text));
}

/// A number for people, with a true minus sign: "1.93", "−3.7e−11", "∞".
QString displayText(double value, int digits = 3);

/// "1 step", "12,000 steps".
QString displayCount(std::int64_t count, std::string_view singular, std::string_view plural = {});

QString label(DirectionKind kind);
QString label(Move move);

} // namespace nms
