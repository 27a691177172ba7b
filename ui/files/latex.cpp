#include "ui/files/latex.h"

#include <QHash>

namespace nms {
namespace {

QString latexCharacter(QChar character)
{
    static const QHash<QChar, QString> commands{
        {u'\\', R"(\textbackslash{})"},
        {u'^', R"(\textasciicircum{})"},
        {u'~', R"(\textasciitilde{})"},
        {u'<', "$<$"},
        {u'>', "$>$"},
        {u'|', "$|$"},
        {u'[', "{[}"},
        {u'*', "{*}"}, // after \\, these would be its arguments
        {u'−', "$-$"},
        {u'–', "--"},
        {u'…', R"(\dots{})"},
        {u'≤', R"($\le$)"},
        {u'≥', R"($\ge$)"},
        {u'∞', R"($\infty$)"},
        {u'‖', R"($\|$)"},
        {u'⁻', "$^-$"},
        {u'α', R"($\alpha$)"},
        {u'β', R"($\beta$)"},
        {u'γ', R"($\gamma$)"},
        {u'θ', R"($\theta$)"},
        {u'λ', R"($\lambda$)"},
        {u'σ', R"($\sigma$)"},
        {u'τ', R"($\tau$)"},
        {u'Δ', R"($\Delta$)"},
        {u'\n', " "}};
    if (commands.contains(character))
        return commands[character];
    if (QStringView(u"#$%&_{}").contains(character))
        return QString("\\") + character;
    if (character.decompositionTag() == QChar::Sub)
        return "$_{" + character.decomposition() + "}$";
    if (character.decompositionTag() == QChar::Super)
        return "$^{" + character.decomposition() + "}$";
    return character;
}

} // namespace

QString latexText(const QString& text)
{
    QString escaped;
    for (const QChar character : text)
        escaped += latexCharacter(character);
    return escaped;
}

} // namespace nms
