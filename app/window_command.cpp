#include "app/commands.h"
#include "app/help.h"

namespace nms {

Command windowCommand()
{
    return {.summary = "Show this help",
            .description = "NMS Lab shows why a Newton-type solver converges or fails.",
            .examples = {"nmslab solve josephy"},
            .run = [](Arguments& arguments) {
                arguments.check();
                printHelp(commands().front());
                return ExitStatus::Done;
            }};
}

} // namespace nms
