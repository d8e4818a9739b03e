//! The kinds of wrong answer in release 1.1 that have been corrected since. `docs/upgrading.md`
//! lists the same kinds for users.

use crate::Difference;

struct Correction {
    kind: &'static str,
    explains: fn(&Difference) -> bool,
}

const CORRECTIONS: &[Correction] = &[];

/// The first kind of correction that explains the difference.
pub(crate) fn kind_of(difference: &Difference) -> Option<&'static str> {
    let correction = CORRECTIONS.iter().find(|it| (it.explains)(difference))?;
    Some(correction.kind)
}
