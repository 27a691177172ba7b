#include "ui/figures/frames.h"

#include "ui/experiment/lab.h"
#include "ui/files/file_bytes.h"

#include <QDir>
#include <QScopeGuard>

namespace nms {

void writeFrames(Lab& lab, const Figure& figure, const QString& path,
                 const std::function<bool(int step)>& goOn)
{
    const FigureFormat format = figureFormatOf(path);
    const QFileInfo pattern(path);
    Playback& playback = lab.playback();
    const auto restore =
        qScopeGuard([&playback, step = playback.chosenStep()] { playback.restore(step); });
    const int lastStep = playback.lastStep();
    const qsizetype digits = std::max<qsizetype>(3, QString::number(lastStep).size());

    playback.play();
    for (int step = 0; step <= lastStep && goOn(step); ++step) {
        playback.select(step);
        waitUntilComputed(lab, *figure.view);
        const QString name = pattern.completeBaseName() + '-'
                             + QString::number(step).rightJustified(digits, '0') + '.'
                             + pattern.suffix();
        writeAtomically(pattern.dir().filePath(name), figureBytes(figure, format));
    }
}

} // namespace nms
