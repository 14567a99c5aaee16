use std::io;

/// What ends a run with status 2. Faults in the input are [`Problem`](crate::report::Problem)s.
#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("{0}")]
    Usage(String),
    #[error("cannot read {name}: {error}")]
    Read { name: String, error: io::Error },
    #[error("cannot write the output: {0}")]
    Write(#[from] io::Error),
    /// The causes have been printed as they came.
    #[error("some files could not be read")]
    Reported,
}

impl Failure {
    pub fn is_closed_pipe(&self) -> bool {
        matches!(self, Self::Write(error) if error.kind() == io::ErrorKind::BrokenPipe)
    }
}
