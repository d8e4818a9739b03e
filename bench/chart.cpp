// Draws the time per call of fileuri beside that of the fastest peer.
#include "bench.hpp"

#include <algorithm>
#include <cmath>
#include <fstream>

void draw_chart(const std::vector<Bar> &bars, const char *file) {
    const int left = 190, width = 430, row = 44, top = 44;
    double longest = 0;
    for (const Bar &bar : bars) longest = std::max(longest, bar.peer_ns);
    std::ofstream svg(file);
    svg << "<svg xmlns='http://www.w3.org/2000/svg' width='760' height='" << top + row * bars.size()
        << "' font-family='sans-serif' font-size='13'>\n<rect width='100%' height='100%' fill='white'/>\n"
        << "<text x='10' y='24' font-weight='bold'>Median nanoseconds per call with a reused buffer (shorter is "
           "better)</text>\n";
    int y = top;
    auto draw = [&](int at, const std::string &name, double ns, const char *colour) {
        long length = std::lround(ns / longest * width);
        svg << "<rect x='" << left << "' y='" << at << "' width='" << length << "' height='15' fill='" << colour
            << "'/><text x='" << left + length + 6 << "' y='" << at + 12 << "'>" << std::lround(ns) << " " << name
            << "</text>\n";
    };
    for (const Bar &bar : bars) {
        svg << "<text x='10' y='" << y + 21 << "'>" << bar.work << "</text>\n";
        draw(y, "fileuri", bar.ours_ns, "#0b6bcb");
        draw(y + 17, bar.peer, bar.peer_ns, "#b5b5b5");
        y += row;
    }
    svg << "</svg>\n";
}
