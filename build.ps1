#!/usr/bin/env pwsh
<#
.SYNOPSIS
Builds, tests, packs and benchmarks recmodc.

.DESCRIPTION
Without PowerShell, run `dotnet tool restore` once, and then `dotnet pwsh build.ps1`.
Packages go to artifacts/packages, and the precompiled compiler to artifacts/recmodc.

.EXAMPLE
./build.ps1 test pack
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    [Parameter(ValueFromRemainingArguments)]
    [ValidateSet('build', 'test', 'pack', 'publish', 'benchmark')]
    [string[]] $Tasks = @('build', 'test'),

    [ValidateSet('Debug', 'Release')]
    [string] $Configuration = 'Release'
)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true

Push-Location $PSScriptRoot
try {
    switch ($Tasks) {
        'build' { dotnet build -c $Configuration }
        'test' { dotnet test -c $Configuration }
        'pack' {
            dotnet pack compiler/RecModc.Cli -c $Configuration -o artifacts/packages
            dotnet pack compiler/RecModc.MSBuild -c $Configuration -o artifacts/packages
        }
        'publish' { dotnet publish compiler/RecModc.Cli -c $Configuration -o artifacts/recmodc }
        'benchmark' { dotnet run --project benchmarks/RecModc.Benchmarks -c Release -- all }
    }
}
finally {
    Pop-Location
}
