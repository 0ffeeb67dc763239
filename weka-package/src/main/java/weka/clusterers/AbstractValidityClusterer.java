package weka.clusterers;

import clustervalidity.data.Execution;
import clustervalidity.data.InvalidInputException;
import clustervalidity.data.Partition;
import clustervalidity.data.Scaling;
import clustervalidity.data.Space;
import clustervalidity.internal.data.Matrix;
import clustervalidity.internal.select.Provenance;
import clustervalidity.internal.weka.Exemplars;
import clustervalidity.internal.weka.Flags;
import clustervalidity.internal.weka.Output;
import clustervalidity.internal.weka.Profile;
import clustervalidity.internal.weka.Recipe;
import clustervalidity.internal.weka.StoredForm;
import clustervalidity.internal.weka.View;
import clustervalidity.internal.weka.Weights;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformationHandler;

/**
 * What {@link ValidityKMeans} and {@link ValidityLinkage} share: they prepare data as the {@code
 * cvi} command does. Not for extending.
 */
@NullMarked
public abstract class AbstractValidityClusterer extends AbstractClusterer
    implements NumberOfClustersRequestable, TechnicalInformationHandler {
  private static final long serialVersionUID = 1L;
  private static final int DEFAULT_K = 2;
  private static final String NO_PCA = "none";

  // No field is serialised; see writeObject.
  private transient int numClusters = DEFAULT_K;
  private transient Scaling scaling = Scaling.STANDARD;
  private transient String pca = NO_PCA;
  private transient boolean useNominal;
  private transient @Nullable Exemplars model;
  private transient String summary = "";

  AbstractValidityClusterer() {}

  /** The number of clusters to find. */
  @OptionMetadata(
      displayName = "numClusters",
      description = "The number of clusters (default 2). ChooseK sets it for you.",
      commandLineParamName = "N",
      commandLineParamSynopsis = "-N <num>",
      displayOrder = 10)
  public int getNumClusters() {
    return numClusters;
  }

  @Override
  public void setNumClusters(int numClusters) {
    this.numClusters = numClusters;
  }

  /** How numeric attributes are scaled. */
  @OptionMetadata(
      displayName = "scaling",
      description =
          "How numeric attributes are scaled: by their standard deviation (default),\n"
              + "onto [0, 1], or not at all.",
      commandLineParamName = "scale",
      commandLineParamSynopsis = "-scale <standard|min-max|none>",
      displayOrder = 11)
  public Scaling getScaling() {
    return scaling;
  }

  /** Sets {@link #getScaling}. */
  public void setScaling(Scaling scaling) {
    this.scaling = scaling;
  }

  /** How many principal components replace the attributes: "none", "kaiser" or a number. */
  @OptionMetadata(
      displayName = "pca",
      description =
          "How many principal components replace the scaled attributes: none (default),\n"
              + "a number, or kaiser for those of more than average variance.",
      commandLineParamName = "pca",
      commandLineParamSynopsis = "-pca <none|kaiser|num>",
      displayOrder = 12)
  public String getPca() {
    return pca;
  }

  /** Sets {@link #getPca}. */
  public void setPca(String pca) {
    this.pca = pca;
  }

  /** Whether nominal attributes count even though there are numeric ones. */
  @OptionMetadata(
      displayName = "useNominal",
      description =
          "Use nominal attributes too, with a mismatch counting 1.\n"
              + "Otherwise they count only if there is no numeric attribute.",
      commandLineParamName = "use-nominal",
      commandLineParamSynopsis = "-use-nominal",
      commandLineParamIsFlag = true,
      displayOrder = 13)
  public boolean getUseNominal() {
    return useNominal;
  }

  /** Sets {@link #getUseNominal}. */
  public void setUseNominal(boolean useNominal) {
    this.useNominal = useNominal;
  }

  @Override
  public void setOptions(String[] options) throws Exception {
    Flags flags = new Flags(options);
    setNumClusters(flags.integer("N", DEFAULT_K));
    setScaling(flags.choice("scale", Scaling.STANDARD));
    setPca(flags.text("pca", NO_PCA));
    boolean nominal = flags.isSet("use-nominal");
    super.setOptions(options);
    setUseNominal(nominal);
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.disableAll();
    Stream.of(
            Capability.NO_CLASS,
            Capability.NUMERIC_ATTRIBUTES,
            Capability.NOMINAL_ATTRIBUTES,
            Capability.DATE_ATTRIBUTES,
            Capability.STRING_ATTRIBUTES,
            Capability.MISSING_VALUES)
        .forEach(capabilities::enable);
    return capabilities;
  }

  @Override
  public void buildClusterer(Instances data) throws Exception {
    model = null;
    getCapabilities().testWithFail(Weights.dropped(data));
    if (numClusters < 1) {
      throw new InvalidInputException(
          "there cannot be " + numClusters + " clusters; ask for 1 or more");
    }
    try {
      View view = View.of(this, data);
      Space space = view.space();
      List<String> notes = Stream.concat(view.notes().stream(), space.notes().stream()).toList();
      adopt(view, space, partition(space), notes);
    } catch (CancellationException e) {
      throw Output.stopped(e);
    }
  }

  private Partition partition(Space space) {
    int[] rows = IntStream.range(0, space.rows()).toArray();
    int k = Matrix.of(space.points()).distinctRows(rows, numClusters).length;
    return k < 2
        ? Partition.of(new int[space.rows()])
        : Recipe.of(this).clusterer().cluster(space, k, k, execution()).get(0);
  }

  Execution execution() {
    return Execution.defaults();
  }

  abstract Exemplars exemplars(View view, Space space, Partition partition, Profile profile);

  /** Becomes the model of a partition, which ChooseK takes from its sweep. */
  void adopt(View view, Space space, Partition partition, List<String> notes) {
    Profile profile = new Profile(view, partition);
    model = exemplars(view, space, partition, profile);
    summary = "Cluster means:\n\n" + profile + Output.notes(notes);
  }

  Optional<Exemplars> model() {
    return Optional.ofNullable(model);
  }

  @Override
  public int numberOfClusters() {
    return Output.built(this, model()).k();
  }

  @Override
  public int clusterInstance(Instance instance) {
    return Output.built(this, model()).clusterOf(instance);
  }

  @Override
  public String getRevision() {
    return Provenance.VERSION;
  }

  @Override
  public String toString() {
    return model == null ? Output.unbuilt(this) : Output.titled(this, summary);
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    StoredForm form =
        new StoredForm()
            .put("numClusters", numClusters)
            .put("scaling", scaling)
            .put("pca", pca)
            .put("useNominal", useNominal);
    if (model != null) {
      model.store(form.put("summary", summary));
    }
    form.write(out);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    StoredForm form = StoredForm.read(in);
    numClusters = form.get("numClusters", Integer.class);
    scaling = Scaling.valueOf(form.get("scaling", String.class));
    pca = form.get("pca", String.class);
    useNominal = form.get("useNominal", Boolean.class);
    summary = form.find("summary", String.class).orElse("");
    model = summary.isEmpty() ? null : Exemplars.restore(form);
  }
}
