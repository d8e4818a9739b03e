# Answers the requests of compare.py with the real URI::file.
use strict;
use warnings;
use URI::file;

# The module would ask a name server whether a host is this machine.
require URI::file::Base;
no warnings 'redefine';
local *URI::file::Base::_file_is_localhost = sub { lc $_[1] eq 'localhost' };

my %operations = (
    from_path    => sub { URI::file->new(@_) },
    absolute_uri => sub { URI::file->new_abs(@_) },
    to_path      => sub { URI->new($_[0], 'file')->file($_[1]) },
    to_dir       => sub { URI->new($_[0], 'file')->dir($_[1]) },
    canonical    => sub { URI->new($_[0], 'file')->canonical },
);
while (my $request = <STDIN>) {
    chomp $request;
    my ($operation, $system, $authority, $hex) = split /,/, $request, -1;
    local $URI::file::DEFAULT_AUTHORITY = $authority eq 'None' ? undef : $authority;
    my $answer = eval { $operations{$operation}->(pack('H*', $hex), $system) };
    print defined $answer ? unpack('H*', "$answer") : 'refused', "\n";
}
