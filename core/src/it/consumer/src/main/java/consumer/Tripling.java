package consumer;

// region first
import java.util.List;
import org.cairnsearch.model.Routes;
import org.cairnsearch.path.IdaStar;

class Tripling {
  public static void main(String[] args) {
    var problem = Routes.from(1).neighbors(n -> List.of(n + 1, n * 3)).to(100);
    var result = IdaStar.create().solve(problem);
    System.out.println(result.status() + " " + result.states());
  }
}
// endregion
