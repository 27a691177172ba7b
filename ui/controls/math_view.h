#pragma once

#include <QTextBrowser>

#include <span>
#include <string>

namespace nms {

/// Shows Model::typeset. It is as tall as its lines, up to a limit, and then scrolls.
class MathView : public QTextBrowser {
public:
    explicit MathView(int mostLines);

    void setEquations(std::span<const std::string> typeset);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

private:
    int m_mostLines;
    QString m_html;
};

} // namespace nms
