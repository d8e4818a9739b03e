#include <fileuri.hpp>
#include <iostream>

int main() { std::cout << fileuri::converter().from_fs_path("/tmp/a b.txt") << '\n'; }
