//! How other programs write URIs. `tests/cases/spellings.tsv` has answers of the real writers.

use crate::options::{Choices, DriveCase, Unc};
use crate::percent::{Escaping, NonAscii};

#[derive(Clone, Copy)]
pub struct Spelling {
    escaping: Escaping,
    unc: Unc,
    has_authority: bool,
}

/// What RFC 3986 allows in a segment.
const SEGMENT: Escaping = Escaping::keeping(b"!$&'()*+,:;=@");

const STANDARD: Spelling = Spelling {
    escaping: Escaping::keeping(b""),
    unc: Unc::Host,
    has_authority: true,
};
const GLIB: Spelling = Spelling {
    escaping: Escaping::of(SEGMENT.keep.without(b";")),
    ..STANDARD
};
const QT: Spelling = Spelling {
    escaping: Escaping::of(SEGMENT.keep.with(b"[]")),
    ..STANDARD
};
const JAVA: Spelling = Spelling {
    escaping: Escaping {
        non_ascii: NonAscii::KeepValid,
        ..SEGMENT
    },
    unc: Unc::FourSlash,
    has_authority: false,
};
const NEOVIM: Spelling = Spelling {
    escaping: Escaping {
        lower_case_hex: true,
        ..SEGMENT
    },
    ..STANDARD
};
const PYTHON: Spelling = STANDARD;
const RUST_URL: Spelling = Spelling {
    escaping: Escaping::of(SEGMENT.keep.with(b"[]|")),
    ..STANDARD
};
const WINDOWS_SHELL: Spelling = Spelling {
    escaping: Escaping {
        non_ascii: NonAscii::KeepValid,
        ..Escaping::of(SEGMENT.keep.without(b"&"))
    },
    ..STANDARD
};

impl Spelling {
    /// In the order of the values of the setting `spelling`.
    pub const ALL: &[Self] = &[
        STANDARD,
        GLIB,
        QT,
        JAVA,
        NEOVIM,
        PYTHON,
        RUST_URL,
        WINDOWS_SHELL,
    ];

    pub fn apply(self, choices: &mut Choices) {
        let Self {
            escaping,
            unc,
            has_authority,
        } = self;
        *choices = Choices {
            escaping,
            unc,
            has_authority,
            drive_case: DriveCase::Keep,
            escape_drive_colon: false,
            ..*choices
        };
    }
}
