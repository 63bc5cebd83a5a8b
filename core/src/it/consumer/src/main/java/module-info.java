module consumer {
  requires org.cairnsearch;
}
