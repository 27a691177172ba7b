#pragma once

#include <QString>

// The numbers that a lesson's text takes from the runs on screen: {steps}, {theta@3},
// {pin1.merits}.

namespace nms {

class Lab;

/// Throws InputError if the text asks for a fact that does not exist.
void checkFacts(const QString& text);

/// A fact that the runs cannot give at the moment, such as θ at a step past the end, becomes "…".
QString withFacts(const QString& text, Lab& lab);

} // namespace nms
