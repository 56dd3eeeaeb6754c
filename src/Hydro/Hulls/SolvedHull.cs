using System.Collections.Concurrent;
using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MooringSim.Panels;

namespace MooringSim.Hydro;

/// <summary>A hull whose coefficients come from our own panel solver, each when it is first asked for.</summary>
internal sealed class SolvedHull : IHull
{
    private readonly Lazy<Radiation> radiation;
    private readonly Lazy<SurfaceGradient> gradient;
    private HullVerdict? verdict;
    private readonly ConcurrentDictionary<double, FrequencyTable> excitations = new();
    private readonly ConcurrentDictionary<double, Matrix<Complex>[]> boundWaves = new();

    /// <param name="driftFrequencies">Rising, within those of the problem.</param>
    public SolvedHull(FlowLibrary library, IReadOnlyList<double> driftFrequencies)
    {
        Library = library;
        DriftFrequencies = driftFrequencies;
        HydrostaticStiffness = Problem.Mesh.Hydrostatics.Stiffness * (Problem.Water.Density * Problem.Water.Gravity);
        radiation = new(
            () =>
                new Radiation(
                    Table(
                        library.Solution.Radiation.Select(flows => library.Solution.AddedMass(flows).ToRowMajorArray())
                    )
                ),
            LazyThreadSafetyMode.PublicationOnly
        );
        gradient = new(() => new SurfaceGradient(Problem.Mesh));
    }

    public FlowLibrary Library { get; }

    public PanelProblem Problem => Library.Problem;

    public IReadOnlyList<double> DriftFrequencies { get; }

    public SurfaceGradient Gradient => gradient.Value;

    public double Volume => Problem.Mesh.Hydrostatics.Volume;

    public Vector3D CentreOfBuoyancy => Problem.Mesh.Hydrostatics.CentreOfBuoyancy;

    public Matrix<double> HydrostaticStiffness { get; }

    public RadiationFit? Memory => radiation.Value.Fit;

    public Matrix<double> AddedMass(double frequency) => radiation.Value.AddedMass(frequency);

    public Matrix<double> Damping(double frequency) => radiation.Value.Damping(frequency);

    /// <summary>Any sea can be simulated. <see cref="HullFineness"/> says how well.</summary>
    public string? DescribeMissingData(WaveSpectrum waves, IReadOnlyList<double> directions)
    {
        Library.Require(directions, SolverEffort.Quiet);
        return null;
    }

    public Complex[] Excitation(double frequency, double direction) =>
        frequency > Problem.Frequencies[^1]
            ? new Complex[Freedoms.Count]
            : excitations.GetOrAdd(direction, ExcitationTable).At(frequency);

    public IDrift DriftOf(Func<LinearMotion> motion) => new SolvedDrift(this, motion());

    /// <summary>In waves from the bow and from the beam, which every solution includes.</summary>
    public HullVerdict Judge() => verdict ??= HullVerdict.Of(this, [0, Math.PI / 2]);

    /// <summary>They do not depend on the motion, so every storm from one direction shares them.</summary>
    public Matrix<Complex>[] BoundWaves(double direction) =>
        boundWaves.GetOrAdd(direction, _ =>
            BoundWaveLoads.Of(
                Library.Solution,
                [.. DriftFrequencies.Select(frequency => new Dispersion(frequency, Problem.Water))],
                direction
            )
        );

    private FrequencyTable ExcitationTable(double direction) =>
        Table(Library.Diffraction(direction).Select(Library.Solution.Excitation));

    private FrequencyTable Table(IEnumerable<Complex[]> rows) => new([.. Problem.Frequencies], [.. rows]);
}
