//! Marks the library as fit for the shadow stack of x86 processors, which is one half of CET.
//!
//! A linker keeps a program's mark only if every object has it, and stable Rust writes none. The
//! mark promises that each function returns to where it was called from. That holds, as the library
//! has only compiled code and never switches stacks.
//!
//! The other half, indirect branch tracking, needs instructions that only the compiler can add. See
//! `FILEURI_BRANCH_TRACKING` in `docs/building.md`.

const NT_GNU_PROPERTY_TYPE_0: u32 = 5;
const GNU_PROPERTY_X86_FEATURE_1_AND: u32 = 0xC000_0002;
const GNU_PROPERTY_X86_FEATURE_1_SHSTK: u32 = 2;

// An ELF note: the lengths of its owner's name and of its content, its type, and then those two.
// The content is one property: its type, the length of its value, and the value.
core::arch::global_asm!(
    ".pushsection .note.gnu.property, \"a\", @note",
    ".balign {alignment}",
    ".long 4, 3f - 2f, {note_type}",
    ".asciz \"GNU\"",
    "2:",
    ".long {property}, 4, {features}",
    ".balign {alignment}",
    "3:",
    ".popsection",
    alignment = const size_of::<usize>(),
    note_type = const NT_GNU_PROPERTY_TYPE_0,
    property = const GNU_PROPERTY_X86_FEATURE_1_AND,
    features = const GNU_PROPERTY_X86_FEATURE_1_SHSTK,
);
