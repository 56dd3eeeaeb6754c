using System.CommandLine;
using MooringSim.Analysis;
using MooringSim.Files;
using MooringSim.Report;

namespace MooringSim.Cli;

/// <summary>A command connects a reader, an analysis and a report. It computes nothing itself.</summary>
internal interface ICommand
{
    Command Create(string name);
}

/// <summary>
/// A command whose results keep its plan, under the command's name, so that <c>report</c> can answer it again.
/// </summary>
internal interface IStoredAnalysis : ICommand
{
    Section Answer(StoredAnalysis stored, ISimulator simulator);
}
