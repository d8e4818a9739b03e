// The sets of paths. Each is the same on every run on one machine.
#include "bench.hpp"

#include <algorithm>
#include <filesystem>
#include <random>

// The same set must be legal on Windows, and hold no name that Windows trims.
static bool suits_windows(const std::string &folder) {
    return folder.find_first_of("<>:\"|?*\\") == folder.npos && folder.find("./") == folder.npos &&
           folder.find(" /") == folder.npos;
}

Texts real_paths(std::size_t count) {
    namespace fs = std::filesystem;
    Texts all;
    for (const auto &entry : fs::recursive_directory_iterator("/usr", fs::directory_options::skip_permission_denied))
        if (suits_windows(entry.path().native() + "/")) all.push_back(entry.path());
    std::sort(all.begin(), all.end());
    std::shuffle(all.begin(), all.end(), std::mt19937(1));
    all.resize(std::min(count, all.size()));
    return all;
}

Texts human_paths(std::size_t count) {
    const Texts homes = {"/home/user", "/Users/user", "/media/backup disk", "/srv/share"};
    const Texts folders = {"My Documents", "Photos (2024)", "R&D",       "C# samples",    "100% done", "Résumés",
                           "Übungen",      "Año nuevo",     "Документы", "Отчёты за год", "資料",      "写真 旅行",
                           "프로젝트",     "src",           "Music",     "Q3, final",     "[draft]",   "Downloads"};
    const Texts files = {"notes.txt",   "Report v2.pdf",  "café menu.docx", "IMG_0042.JPG", "план.xlsx",
                         "会議メモ.md", "it's done!.png", "main.rs",        "a+b=c.tex"};
    std::mt19937 random(2);
    auto pick = [&](const Texts &from) { return from[random() % from.size()]; };
    Texts paths(count);
    for (std::string &path : paths) {
        path = pick(homes);
        for (auto depth = 2 + random() % 3; depth > 0; depth--) path += "/" + pick(folders);
        path += "/" + pick(files);
    }
    return paths;
}

Texts on_windows(Texts paths) {
    for (std::string &path : paths) {
        std::replace(path.begin(), path.end(), '/', '\\');
        path.insert(0, "C:");
    }
    return paths;
}
